# dtrsm_n14_p14_f64: the unknown x3, which the trace calls t110.
# Operations 91 to 110 of 182. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a3_4 * t90;
t92 = b3 - t91;
t93 = a3_5 * t72;
t94 = t92 - t93;
t95 = a3_6 * t56;
t96 = t94 - t95;
t97 = a3_7 * t42;
t98 = t96 - t97;
t99 = a3_8 * t30;
t100 = t98 - t99;
t101 = a3_9 * t20;
t102 = t100 - t101;
t103 = a3_10 * t12;
t104 = t102 - t103;
t105 = a3_11 * t6;
t106 = t104 - t105;
t107 = a3_12 * t2;
t108 = t106 - t107;
t109 = a3_13 * b13;
t110 = t108 - t109;

{
  b3 in [0, 13] /\
  a3_4 in [0, 13] /\
  t90 in [-167835376384, 100758231808] /\  # x4, by 10_x4.g
  a3_5 in [0, 13] /\
  t72 in [-6797747840, 12387509888] /\  # x5, by 09_x5.g
  a3_6 in [0, 13] /\
  t56 in [-918094528, 452281024] /\  # x6, by 08_x6.g
  a3_7 in [0, 13] /\
  t42 in [-29533088, 68350880] /\  # x7, by 07_x7.g
  a3_8 in [0, 13] /\
  t30 in [-5113264, 1878448] /\  # x8, by 06_x8.g
  a3_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a3_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a3_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a3_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a3_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t110 in [-1477692389888, 2282618124800]
}
