# dtrsm_n15_p12_f64: the unknown x8, which the trace calls t42.
# Operations 31 to 42 of 210. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a8_9 * t30;
t32 = b8 - t31;
t33 = a8_10 * t20;
t34 = t32 - t33;
t35 = a8_11 * t12;
t36 = t34 - t35;
t37 = a8_12 * t6;
t38 = t36 - t37;
t39 = a8_13 * t2;
t40 = t38 - t39;
t41 = a8_14 * b14;
t42 = t40 - t41;

{
  b8 in [0, 11] /\
  a8_9 in [0, 11] /\
  t30 in [-1918576, 818576] /\  # x9, by 06_x9.g
  a8_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a8_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a8_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a8_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a8_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t42 in [-10922912, 21922912]
}
