# dtrsm_n13_p17_f64: the unknown x5, which the trace calls t56.
# Operations 43 to 56 of 156. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a5_6 * t42;
t44 = b5 - t43;
t45 = a5_7 * t30;
t46 = t44 - t45;
t47 = a5_8 * t20;
t48 = t46 - t47;
t49 = a5_9 * t12;
t50 = t48 - t49;
t51 = a5_10 * t6;
t52 = t50 - t51;
t53 = a5_11 * t2;
t54 = t52 - t53;
t55 = a5_12 * b12;
t56 = t54 - t55;

{
  b5 in [0, 16] /\
  a5_6 in [0, 16] /\
  t42 in [-101975552, 284225552] /\  # x6, by 07_x6.g
  a5_7 in [0, 16] /\
  t30 in [-17433856, 5283856] /\  # x7, by 06_x7.g
  a5_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a5_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a5_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a5_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a5_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t56 in [-4649584384, 1915834384]
}
