# dtrsm_n18_p8_f64: the unknown x7, which the trace calls t110.
# Operations 91 to 110 of 306. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a7_8 * t90;
t92 = b7 - t91;
t93 = a7_9 * t72;
t94 = t92 - t93;
t95 = a7_10 * t56;
t96 = t94 - t95;
t97 = a7_11 * t42;
t98 = t96 - t97;
t99 = a7_12 * t30;
t100 = t98 - t99;
t101 = a7_13 * t20;
t102 = t100 - t101;
t103 = a7_14 * t12;
t104 = t102 - t103;
t105 = a7_15 * t6;
t106 = t104 - t105;
t107 = a7_16 * t2;
t108 = t106 - t107;
t109 = a7_17 * b17;
t110 = t108 - t109;

{
  b7 in [0, 7] /\
  a7_8 in [0, 7] /\
  t90 in [-505033984, 434490112] /\  # x8, by 10_x8.g
  a7_9 in [0, 7] /\
  t72 in [-52841600, 64598912] /\  # x9, by 09_x9.g
  a7_10 in [0, 7] /\
  t56 in [-8319808, 6360256] /\  # x10, by 08_x10.g
  a7_11 in [0, 7] /\
  t42 in [-754208, 1080800] /\  # x11, by 07_x11.g
  a7_12 in [0, 7] /\
  t30 in [-141904, 87472] /\  # x12, by 06_x12.g
  a7_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a7_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a7_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a7_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a7_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t110 in [-3546464768, 3969728000]
}
