# dtrsm_n11_p29_f64: the unknown x2, which the trace calls t72.
# Operations 57 to 72 of 110. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a2_3 * t56;
t58 = b2 - t57;
t59 = a2_4 * t42;
t60 = t58 - t59;
t61 = a2_5 * t30;
t62 = t60 - t61;
t63 = a2_6 * t20;
t64 = t62 - t63;
t65 = a2_7 * t12;
t66 = t64 - t65;
t67 = a2_8 * t6;
t68 = t66 - t67;
t69 = a2_9 * t2;
t70 = t68 - t69;
t71 = a2_10 * b10;
t72 = t70 - t71;

{
  b2 in [0, 28] /\
  a2_3 in [0, 28] /\
  t56 in [-387943213168, 95053323484] /\  # x3, by 08_x3.g
  a2_4 in [0, 28] /\
  t42 in [-2903639648, 13751413340] /\  # x4, by 07_x4.g
  a2_5 in [0, 28] /\
  t30 in [-488040784, 86271388] /\  # x5, by 06_x5.g
  a2_6 in [0, 28] /\
  t20 in [-2461760, 17342108] /\  # x6, by 05_x6.g
  a2_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a2_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a2_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a2_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t72 in [-3049436270720, 10957463292188]
}
