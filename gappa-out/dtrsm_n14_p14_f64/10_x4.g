# dtrsm_n14_p14_f64: the unknown x4, which the trace calls t90.
# Operations 73 to 90 of 182. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a4_5 * t72;
t74 = b4 - t73;
t75 = a4_6 * t56;
t76 = t74 - t75;
t77 = a4_7 * t42;
t78 = t76 - t77;
t79 = a4_8 * t30;
t80 = t78 - t79;
t81 = a4_9 * t20;
t82 = t80 - t81;
t83 = a4_10 * t12;
t84 = t82 - t83;
t85 = a4_11 * t6;
t86 = t84 - t85;
t87 = a4_12 * t2;
t88 = t86 - t87;
t89 = a4_13 * b13;
t90 = t88 - t89;

{
  b4 in [0, 13] /\
  a4_5 in [0, 13] /\
  t72 in [-6797747840, 12387509888] /\  # x5, by 09_x5.g
  a4_6 in [0, 13] /\
  t56 in [-918094528, 452281024] /\  # x6, by 08_x6.g
  a4_7 in [0, 13] /\
  t42 in [-29533088, 68350880] /\  # x7, by 07_x7.g
  a4_8 in [0, 13] /\
  t30 in [-5113264, 1878448] /\  # x8, by 06_x8.g
  a4_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a4_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a4_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a4_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a4_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t90 in [-167835376384, 100758231808]
}
