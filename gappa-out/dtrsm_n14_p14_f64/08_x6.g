# dtrsm_n14_p14_f64: the unknown x6, which the trace calls t56.
# Operations 43 to 56 of 182. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a6_7 * t42;
t44 = b6 - t43;
t45 = a6_8 * t30;
t46 = t44 - t45;
t47 = a6_9 * t20;
t48 = t46 - t47;
t49 = a6_10 * t12;
t50 = t48 - t49;
t51 = a6_11 * t6;
t52 = t50 - t51;
t53 = a6_12 * t2;
t54 = t52 - t53;
t55 = a6_13 * b13;
t56 = t54 - t55;

{
  b6 in [0, 13] /\
  a6_7 in [0, 13] /\
  t42 in [-29533088, 68350880] /\  # x7, by 07_x7.g
  a6_8 in [0, 13] /\
  t30 in [-5113264, 1878448] /\  # x8, by 06_x8.g
  a6_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a6_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a6_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a6_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a6_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t56 in [-918094528, 452281024]
}
