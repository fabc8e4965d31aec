# dtrsm_n20_p6_f64: the unknown x12, which the trace calls t56.
# Operations 43 to 56 of 380. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a12_13 * t42;
t44 = b12 - t43;
t45 = a12_14 * t30;
t46 = t44 - t45;
t47 = a12_15 * t20;
t48 = t46 - t47;
t49 = a12_16 * t12;
t50 = t48 - t49;
t51 = a12_17 * t6;
t52 = t50 - t51;
t53 = a12_18 * t2;
t54 = t52 - t53;
t55 = a12_19 * b19;
t56 = t54 - t55;

{
  b12 in [0, 5] /\
  a12_13 in [0, 5] /\
  t42 in [-106400, 126880] /\  # x13, by 07_x13.g
  a12_14 in [0, 5] /\
  t30 in [-22000, 16880] /\  # x14, by 06_x14.g
  a12_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a12_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a12_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a12_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a12_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t56 in [-740800, 658880]
}
