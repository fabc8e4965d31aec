# dtrsm_n11_p29_f64: the unknown x3, which the trace calls t56.
# Operations 43 to 56 of 110. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a3_4 * t42;
t44 = b3 - t43;
t45 = a3_5 * t30;
t46 = t44 - t45;
t47 = a3_6 * t20;
t48 = t46 - t47;
t49 = a3_7 * t12;
t50 = t48 - t49;
t51 = a3_8 * t6;
t52 = t50 - t51;
t53 = a3_9 * t2;
t54 = t52 - t53;
t55 = a3_10 * b10;
t56 = t54 - t55;

{
  b3 in [0, 28] /\
  a3_4 in [0, 28] /\
  t42 in [-2903639648, 13751413340] /\  # x4, by 07_x4.g
  a3_5 in [0, 28] /\
  t30 in [-488040784, 86271388] /\  # x5, by 06_x5.g
  a3_6 in [0, 28] /\
  t20 in [-2461760, 17342108] /\  # x6, by 05_x6.g
  a3_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a3_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a3_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a3_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t56 in [-387943213168, 95053323484]
}
