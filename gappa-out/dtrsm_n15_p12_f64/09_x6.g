# dtrsm_n15_p12_f64: the unknown x6, which the trace calls t72.
# Operations 57 to 72 of 210. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a6_7 * t56;
t58 = b6 - t57;
t59 = a6_8 * t42;
t60 = t58 - t59;
t61 = a6_9 * t30;
t62 = t60 - t61;
t63 = a6_10 * t20;
t64 = t62 - t63;
t65 = a6_11 * t12;
t66 = t64 - t65;
t67 = a6_12 * t6;
t68 = t66 - t67;
t69 = a6_13 * t2;
t70 = t68 - t69;
t71 = a6_14 * b14;
t72 = t70 - t71;

{
  b6 in [0, 11] /\
  a6_7 in [0, 11] /\
  t56 in [-252074944, 142074944] /\  # x7, by 08_x7.g
  a6_8 in [0, 11] /\
  t42 in [-10922912, 21922912] /\  # x8, by 07_x8.g
  a6_9 in [0, 11] /\
  t30 in [-1918576, 818576] /\  # x9, by 06_x9.g
  a6_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a6_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a6_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a6_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a6_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t72 in [-1814899328, 2914899328]
}
