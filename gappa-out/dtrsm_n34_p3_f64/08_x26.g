# dtrsm_n34_p3_f64: the unknown x26, which the trace calls t56.
# Operations 43 to 56 of 1122. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a26_27 * t42;
t44 = b26 - t43;
t45 = a26_28 * t30;
t46 = t44 - t45;
t47 = a26_29 * t20;
t48 = t46 - t47;
t49 = a26_30 * t12;
t50 = t48 - t49;
t51 = a26_31 * t6;
t52 = t50 - t51;
t53 = a26_32 * t2;
t54 = t52 - t53;
t55 = a26_33 * b33;
t56 = t54 - t55;

{
  b26 in [0, 2] /\
  a26_27 in [0, 2] /\
  t42 in [-728, 730] /\  # x27, by 07_x27.g
  a26_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a26_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a26_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a26_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a26_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a26_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t56 in [-2188, 2186]
}
