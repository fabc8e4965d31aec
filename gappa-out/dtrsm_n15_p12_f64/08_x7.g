# dtrsm_n15_p12_f64: the unknown x7, which the trace calls t56.
# Operations 43 to 56 of 210. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a7_8 * t42;
t44 = b7 - t43;
t45 = a7_9 * t30;
t46 = t44 - t45;
t47 = a7_10 * t20;
t48 = t46 - t47;
t49 = a7_11 * t12;
t50 = t48 - t49;
t51 = a7_12 * t6;
t52 = t50 - t51;
t53 = a7_13 * t2;
t54 = t52 - t53;
t55 = a7_14 * b14;
t56 = t54 - t55;

{
  b7 in [0, 11] /\
  a7_8 in [0, 11] /\
  t42 in [-10922912, 21922912] /\  # x8, by 07_x8.g
  a7_9 in [0, 11] /\
  t30 in [-1918576, 818576] /\  # x9, by 06_x9.g
  a7_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a7_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a7_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a7_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a7_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t56 in [-252074944, 142074944]
}
