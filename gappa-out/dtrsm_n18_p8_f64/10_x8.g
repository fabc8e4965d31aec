# dtrsm_n18_p8_f64: the unknown x8, which the trace calls t90.
# Operations 73 to 90 of 306. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a8_9 * t72;
t74 = b8 - t73;
t75 = a8_10 * t56;
t76 = t74 - t75;
t77 = a8_11 * t42;
t78 = t76 - t77;
t79 = a8_12 * t30;
t80 = t78 - t79;
t81 = a8_13 * t20;
t82 = t80 - t81;
t83 = a8_14 * t12;
t84 = t82 - t83;
t85 = a8_15 * t6;
t86 = t84 - t85;
t87 = a8_16 * t2;
t88 = t86 - t87;
t89 = a8_17 * b17;
t90 = t88 - t89;

{
  b8 in [0, 7] /\
  a8_9 in [0, 7] /\
  t72 in [-52841600, 64598912] /\  # x9, by 09_x9.g
  a8_10 in [0, 7] /\
  t56 in [-8319808, 6360256] /\  # x10, by 08_x10.g
  a8_11 in [0, 7] /\
  t42 in [-754208, 1080800] /\  # x11, by 07_x11.g
  a8_12 in [0, 7] /\
  t30 in [-141904, 87472] /\  # x12, by 06_x12.g
  a8_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a8_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a8_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a8_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a8_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t90 in [-505033984, 434490112]
}
