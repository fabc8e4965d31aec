# dtrsm_n19_p7_f64: the unknown x11, which the trace calls t56.
# Operations 43 to 56 of 342. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a11_12 * t42;
t44 = b11 - t43;
t45 = a11_13 * t30;
t46 = t44 - t45;
t47 = a11_14 * t20;
t48 = t46 - t47;
t49 = a11_15 * t12;
t50 = t48 - t49;
t51 = a11_16 * t6;
t52 = t50 - t51;
t53 = a11_17 * t2;
t54 = t52 - t53;
t55 = a11_18 * b18;
t56 = t54 - t55;

{
  b11 in [0, 6] /\
  a11_12 in [0, 6] /\
  t42 in [-306072, 399822] /\  # x12, by 07_x12.g
  a11_13 in [0, 6] /\
  t30 in [-59796, 41046] /\  # x13, by 06_x13.g
  a11_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a11_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a11_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a11_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a11_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t56 in [-2705004, 2236254]
}
