# dtrsm_n19_p7_f64: the unknown x8, which the trace calls t110.
# Operations 91 to 110 of 342. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a8_9 * t90;
t92 = b8 - t91;
t93 = a8_10 * t72;
t94 = t92 - t93;
t95 = a8_11 * t56;
t96 = t94 - t95;
t97 = a8_12 * t42;
t98 = t96 - t97;
t99 = a8_13 * t30;
t100 = t98 - t99;
t101 = a8_14 * t20;
t102 = t100 - t101;
t103 = a8_15 * t12;
t104 = t102 - t103;
t105 = a8_16 * t6;
t106 = t104 - t105;
t107 = a8_17 * t2;
t108 = t106 - t107;
t109 = a8_18 * b18;
t110 = t108 - t109;

{
  b8 in [0, 6] /\
  a8_9 in [0, 6] /\
  t90 in [-126920196, 115201446] /\  # x9, by 10_x9.g
  a8_10 in [0, 6] /\
  t72 in [-16122528, 18466278] /\  # x10, by 09_x10.g
  a8_11 in [0, 6] /\
  t56 in [-2705004, 2236254] /\  # x11, by 08_x11.g
  a8_12 in [0, 6] /\
  t42 in [-306072, 399822] /\  # x12, by 07_x12.g
  a8_13 in [0, 6] /\
  t30 in [-59796, 41046] /\  # x13, by 06_x13.g
  a8_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a8_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a8_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a8_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a8_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t110 in [-818128872, 876722622]
}
