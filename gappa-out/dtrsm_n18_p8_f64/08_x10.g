# dtrsm_n18_p8_f64: the unknown x10, which the trace calls t56.
# Operations 43 to 56 of 306. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a10_11 * t42;
t44 = b10 - t43;
t45 = a10_12 * t30;
t46 = t44 - t45;
t47 = a10_13 * t20;
t48 = t46 - t47;
t49 = a10_14 * t12;
t50 = t48 - t49;
t51 = a10_15 * t6;
t52 = t50 - t51;
t53 = a10_16 * t2;
t54 = t52 - t53;
t55 = a10_17 * b17;
t56 = t54 - t55;

{
  b10 in [0, 7] /\
  a10_11 in [0, 7] /\
  t42 in [-754208, 1080800] /\  # x11, by 07_x11.g
  a10_12 in [0, 7] /\
  t30 in [-141904, 87472] /\  # x12, by 06_x12.g
  a10_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a10_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a10_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a10_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a10_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t56 in [-8319808, 6360256]
}
