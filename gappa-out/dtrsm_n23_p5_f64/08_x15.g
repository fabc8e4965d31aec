# dtrsm_n23_p5_f64: the unknown x15, which the trace calls t56.
# Operations 43 to 56 of 506. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a15_16 * t42;
t44 = b15 - t43;
t45 = a15_17 * t30;
t46 = t44 - t45;
t47 = a15_18 * t20;
t48 = t46 - t47;
t49 = a15_19 * t12;
t50 = t48 - t49;
t51 = a15_20 * t6;
t52 = t50 - t51;
t53 = a15_21 * t2;
t54 = t52 - t53;
t55 = a15_22 * b22;
t56 = t54 - t55;

{
  b15 in [0, 4] /\
  a15_16 in [0, 4] /\
  t42 in [-29792, 32708] /\  # x16, by 07_x16.g
  a15_17 in [0, 4] /\
  t30 in [-6736, 5764] /\  # x17, by 06_x17.g
  a15_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a15_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a15_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a15_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a15_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t56 in [-160624, 151876]
}
