# dtrsm_n9_p60_f64: the unknown x3, which the trace calls t30.
# Operations 21 to 30 of 72. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a3_4 * t20;
t22 = b3 - t21;
t23 = a3_5 * t12;
t24 = t22 - t23;
t25 = a3_6 * t6;
t26 = t24 - t25;
t27 = a3_7 * t2;
t28 = t26 - t27;
t29 = a3_8 * b8;
t30 = t28 - t29;

{
  b3 in [0, 59] /\
  a3_4 in [0, 59] /\
  t20 in [-48483368, 716156632] /\  # x4, by 05_x4.g
  a3_5 in [0, 59] /\
  t12 in [-12127804, 616196] /\  # x5, by 04_x5.g
  a3_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a3_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a3_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t30 in [-42301724656, 3576675344]
}
