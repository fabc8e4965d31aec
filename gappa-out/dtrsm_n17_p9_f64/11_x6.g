# dtrsm_n17_p9_f64: the unknown x6, which the trace calls t110.
# Operations 91 to 110 of 272. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a6_7 * t90;
t92 = b6 - t91;
t93 = a6_8 * t72;
t94 = t92 - t93;
t95 = a6_9 * t56;
t96 = t94 - t95;
t97 = a6_10 * t42;
t98 = t96 - t97;
t99 = a6_11 * t30;
t100 = t98 - t99;
t101 = a6_12 * t20;
t102 = t100 - t101;
t103 = a6_13 * t12;
t104 = t102 - t103;
t105 = a6_14 * t6;
t106 = t104 - t105;
t107 = a6_15 * t2;
t108 = t106 - t107;
t109 = a6_16 * b16;
t110 = t108 - t109;

{
  b6 in [0, 8] /\
  a6_7 in [0, 8] /\
  t90 in [-1711096384, 1388267528] /\  # x7, by 10_x7.g
  a6_8 in [0, 8] /\
  t72 in [-149127680, 195246088] /\  # x8, by 09_x8.g
  a6_9 in [0, 8] /\
  t56 in [-22426048, 15837704] /\  # x9, by 08_x9.g
  a6_10 in [0, 8] /\
  t42 in [-1655168, 2596360] /\  # x10, by 07_x10.g
  a6_11 in [0, 8] /\
  t30 in [-303424, 168968] /\  # x11, by 06_x11.g
  a6_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a6_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a6_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a6_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a6_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t110 in [-12817236608, 15077038600]
}
