# dtrsm_n9_p60_f64: the unknown x2, which the trace calls t42.
# Operations 31 to 42 of 72. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a2_3 * t30;
t32 = b2 - t31;
t33 = a2_4 * t20;
t34 = t32 - t33;
t35 = a2_5 * t12;
t36 = t34 - t35;
t37 = a2_6 * t6;
t38 = t36 - t37;
t39 = a2_7 * t2;
t40 = t38 - t39;
t41 = a2_8 * b8;
t42 = t40 - t41;

{
  b2 in [0, 59] /\
  a2_3 in [0, 59] /\
  t30 in [-42301724656, 3576675344] /\  # x3, by 06_x3.g
  a2_4 in [0, 59] /\
  t20 in [-48483368, 716156632] /\  # x4, by 05_x4.g
  a2_5 in [0, 59] /\
  t12 in [-12127804, 616196] /\  # x5, by 04_x5.g
  a2_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a2_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a2_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t42 in [-253325569952, 2499378430048]
}
