# dtrsm_n16_p10_f64: the unknown x5, which the trace calls t110.
# Operations 91 to 110 of 240. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a5_6 * t90;
t92 = b5 - t91;
t93 = a5_7 * t72;
t94 = t92 - t93;
t95 = a5_8 * t56;
t96 = t94 - t95;
t97 = a5_9 * t42;
t98 = t96 - t97;
t99 = a5_10 * t30;
t100 = t98 - t99;
t101 = a5_11 * t20;
t102 = t100 - t101;
t103 = a5_12 * t12;
t104 = t102 - t103;
t105 = a5_13 * t6;
t106 = t104 - t105;
t107 = a5_14 * t2;
t108 = t106 - t107;
t109 = a5_15 * b15;
t110 = t108 - t109;

{
  b5 in [0, 9] /\
  a5_6 in [0, 9] /\
  t90 in [-5103979776, 3896020224] /\  # x6, by 10_x6.g
  a5_7 in [0, 9] /\
  t72 in [-374502528, 525497472] /\  # x7, by 09_x7.g
  a5_8 in [0, 9] /\
  t56 in [-54437184, 35562816] /\  # x8, by 08_x8.g
  a5_9 in [0, 9] /\
  t42 in [-3320352, 5679648] /\  # x9, by 07_x9.g
  a5_10 in [0, 9] /\
  t30 in [-597456, 302544] /\  # x10, by 06_x10.g
  a5_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a5_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a5_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a5_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a5_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t110 in [-40168161792, 49831838208]
}
