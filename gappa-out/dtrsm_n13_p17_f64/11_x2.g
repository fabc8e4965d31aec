# dtrsm_n13_p17_f64: the unknown x2, which the trace calls t110.
# Operations 91 to 110 of 156. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a2_3 * t90;
t92 = b2 - t91;
t93 = a2_4 * t72;
t94 = t92 - t93;
t95 = a2_5 * t56;
t96 = t94 - t95;
t97 = a2_6 * t42;
t98 = t96 - t97;
t99 = a2_7 * t30;
t100 = t98 - t99;
t101 = a2_8 * t20;
t102 = t100 - t101;
t103 = a2_9 * t12;
t104 = t102 - t103;
t105 = a2_10 * t6;
t106 = t104 - t105;
t107 = a2_11 * t2;
t108 = t106 - t107;
t109 = a2_12 * b12;
t110 = t108 - t109;

{
  b2 in [0, 16] /\
  a2_3 in [0, 16] /\
  t90 in [-1256249886976, 641156136976] /\  # x3, by 10_x3.g
  a2_4 in [0, 16] /\
  t72 in [-35302934528, 76309184528] /\  # x4, by 09_x4.g
  a2_5 in [0, 16] /\
  t56 in [-4649584384, 1915834384] /\  # x5, by 08_x5.g
  a2_6 in [0, 16] /\
  t42 in [-101975552, 284225552] /\  # x6, by 07_x6.g
  a2_7 in [0, 16] /\
  t30 in [-17433856, 5283856] /\  # x7, by 06_x7.g
  a2_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a2_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a2_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a2_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a2_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t110 in [-11514748078592, 20741154328592]
}
