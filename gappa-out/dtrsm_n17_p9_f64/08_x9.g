# dtrsm_n17_p9_f64: the unknown x9, which the trace calls t56.
# Operations 43 to 56 of 272. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a9_10 * t42;
t44 = b9 - t43;
t45 = a9_11 * t30;
t46 = t44 - t45;
t47 = a9_12 * t20;
t48 = t46 - t47;
t49 = a9_13 * t12;
t50 = t48 - t49;
t51 = a9_14 * t6;
t52 = t50 - t51;
t53 = a9_15 * t2;
t54 = t52 - t53;
t55 = a9_16 * b16;
t56 = t54 - t55;

{
  b9 in [0, 8] /\
  a9_10 in [0, 8] /\
  t42 in [-1655168, 2596360] /\  # x10, by 07_x10.g
  a9_11 in [0, 8] /\
  t30 in [-303424, 168968] /\  # x11, by 06_x11.g
  a9_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a9_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a9_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a9_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a9_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t56 in [-22426048, 15837704]
}
