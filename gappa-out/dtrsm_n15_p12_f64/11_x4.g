# dtrsm_n15_p12_f64: the unknown x4, which the trace calls t110.
# Operations 91 to 110 of 210. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a4_5 * t90;
t92 = b4 - t91;
t93 = a4_6 * t72;
t94 = t92 - t93;
t95 = a4_7 * t56;
t96 = t94 - t95;
t97 = a4_8 * t42;
t98 = t96 - t97;
t99 = a4_9 * t30;
t100 = t98 - t99;
t101 = a4_10 * t20;
t102 = t100 - t101;
t103 = a4_11 * t12;
t104 = t102 - t103;
t105 = a4_12 * t6;
t106 = t104 - t105;
t107 = a4_13 * t2;
t108 = t106 - t107;
t109 = a4_14 * b14;
t110 = t108 - t109;

{
  b4 in [0, 11] /\
  a4_5 in [0, 11] /\
  t90 in [-33878791936, 22878791936] /\  # x5, by 10_x5.g
  a4_6 in [0, 11] /\
  t72 in [-1814899328, 2914899328] /\  # x6, by 09_x6.g
  a4_7 in [0, 11] /\
  t56 in [-252074944, 142074944] /\  # x7, by 08_x7.g
  a4_8 in [0, 11] /\
  t42 in [-10922912, 21922912] /\  # x8, by 07_x8.g
  a4_9 in [0, 11] /\
  t30 in [-1918576, 818576] /\  # x9, by 06_x9.g
  a4_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a4_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a4_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a4_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a4_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t110 in [-285545503232, 395545503232]
}
