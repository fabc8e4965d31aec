# dtrsm_n16_p10_f64: the unknown x7, which the trace calls t72.
# Operations 57 to 72 of 240. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a7_8 * t56;
t58 = b7 - t57;
t59 = a7_9 * t42;
t60 = t58 - t59;
t61 = a7_10 * t30;
t62 = t60 - t61;
t63 = a7_11 * t20;
t64 = t62 - t63;
t65 = a7_12 * t12;
t66 = t64 - t65;
t67 = a7_13 * t6;
t68 = t66 - t67;
t69 = a7_14 * t2;
t70 = t68 - t69;
t71 = a7_15 * b15;
t72 = t70 - t71;

{
  b7 in [0, 9] /\
  a7_8 in [0, 9] /\
  t56 in [-54437184, 35562816] /\  # x8, by 08_x8.g
  a7_9 in [0, 9] /\
  t42 in [-3320352, 5679648] /\  # x9, by 07_x9.g
  a7_10 in [0, 9] /\
  t30 in [-597456, 302544] /\  # x10, by 06_x10.g
  a7_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a7_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a7_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a7_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a7_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t72 in [-374502528, 525497472]
}
