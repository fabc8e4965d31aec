# dtrsm_n11_p29_f64: the unknown x1, which the trace calls t90.
# Operations 73 to 90 of 110. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a1_2 * t72;
t74 = b1 - t73;
t75 = a1_3 * t56;
t76 = t74 - t75;
t77 = a1_4 * t42;
t78 = t76 - t77;
t79 = a1_5 * t30;
t80 = t78 - t79;
t81 = a1_6 * t20;
t82 = t80 - t81;
t83 = a1_7 * t12;
t84 = t82 - t83;
t85 = a1_8 * t6;
t86 = t84 - t85;
t87 = a1_9 * t2;
t88 = t86 - t87;
t89 = a1_10 * b10;
t90 = t88 - t89;

{
  b1 in [0, 28] /\
  a1_2 in [0, 28] /\
  t72 in [-3049436270720, 10957463292188] /\  # x2, by 09_x2.g
  a1_3 in [0, 28] /\
  t56 in [-387943213168, 95053323484] /\  # x3, by 08_x3.g
  a1_4 in [0, 28] /\
  t42 in [-2903639648, 13751413340] /\  # x4, by 07_x4.g
  a1_5 in [0, 28] /\
  t30 in [-488040784, 86271388] /\  # x5, by 06_x5.g
  a1_6 in [0, 28] /\
  t20 in [-2461760, 17342108] /\  # x6, by 05_x6.g
  a1_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a1_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a1_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a1_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t90 in [-309858408451984, 96341678872348]
}
