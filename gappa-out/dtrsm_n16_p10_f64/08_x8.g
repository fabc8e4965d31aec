# dtrsm_n16_p10_f64: the unknown x8, which the trace calls t56.
# Operations 43 to 56 of 240. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a8_9 * t42;
t44 = b8 - t43;
t45 = a8_10 * t30;
t46 = t44 - t45;
t47 = a8_11 * t20;
t48 = t46 - t47;
t49 = a8_12 * t12;
t50 = t48 - t49;
t51 = a8_13 * t6;
t52 = t50 - t51;
t53 = a8_14 * t2;
t54 = t52 - t53;
t55 = a8_15 * b15;
t56 = t54 - t55;

{
  b8 in [0, 9] /\
  a8_9 in [0, 9] /\
  t42 in [-3320352, 5679648] /\  # x9, by 07_x9.g
  a8_10 in [0, 9] /\
  t30 in [-597456, 302544] /\  # x10, by 06_x10.g
  a8_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a8_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a8_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a8_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a8_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t56 in [-54437184, 35562816]
}
