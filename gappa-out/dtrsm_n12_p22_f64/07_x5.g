# dtrsm_n12_p22_f64: the unknown x5, which the trace calls t42.
# Operations 31 to 42 of 132. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a5_6 * t30;
t32 = b5 - t31;
t33 = a5_7 * t20;
t34 = t32 - t33;
t35 = a5_8 * t12;
t36 = t34 - t35;
t37 = a5_9 * t6;
t38 = t36 - t37;
t39 = a5_10 * t2;
t40 = t38 - t39;
t41 = a5_11 * b11;
t42 = t40 - t41;

{
  b5 in [0, 21] /\
  a5_6 in [0, 21] /\
  t30 in [-87713136, 20513136] /\  # x6, by 06_x6.g
  a5_7 in [0, 21] /\
  t20 in [-779688, 4139688] /\  # x7, by 05_x7.g
  a5_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a5_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a5_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a5_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t42 in [-518488992, 1862488992]
}
