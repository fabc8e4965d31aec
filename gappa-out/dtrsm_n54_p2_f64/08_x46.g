# dtrsm_n54_p2_f64: the unknown x46, which the trace calls t56.
# Operations 43 to 56 of 2862. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a46_47 * t42;
t44 = b46 - t43;
t45 = a46_48 * t30;
t46 = t44 - t45;
t47 = a46_49 * t20;
t48 = t46 - t47;
t49 = a46_50 * t12;
t50 = t48 - t49;
t51 = a46_51 * t6;
t52 = t50 - t51;
t53 = a46_52 * t2;
t54 = t52 - t53;
t55 = a46_53 * b53;
t56 = t54 - t55;

{
  b46 in [0, 1] /\
  a46_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a46_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a46_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a46_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a46_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a46_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a46_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t56 in [-64, 64]
}
