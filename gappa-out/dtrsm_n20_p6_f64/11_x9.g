# dtrsm_n20_p6_f64: the unknown x9, which the trace calls t110.
# Operations 91 to 110 of 380. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a9_10 * t90;
t92 = b9 - t91;
t93 = a9_11 * t72;
t94 = t92 - t93;
t95 = a9_12 * t56;
t96 = t94 - t95;
t97 = a9_13 * t42;
t98 = t96 - t97;
t99 = a9_14 * t30;
t100 = t98 - t99;
t101 = a9_15 * t20;
t102 = t100 - t101;
t103 = a9_16 * t12;
t104 = t102 - t103;
t105 = a9_17 * t6;
t106 = t104 - t105;
t107 = a9_18 * t2;
t108 = t106 - t107;
t109 = a9_19 * b19;
t110 = t108 - t109;

{
  b9 in [0, 5] /\
  a9_10 in [0, 5] /\
  t90 in [-25849600, 24538880] /\  # x10, by 10_x10.g
  a9_11 in [0, 5] /\
  t72 in [-4035200, 4362880] /\  # x11, by 09_x11.g
  a9_12 in [0, 5] /\
  t56 in [-740800, 658880] /\  # x12, by 08_x12.g
  a9_13 in [0, 5] /\
  t42 in [-106400, 126880] /\  # x13, by 07_x13.g
  a9_14 in [0, 5] /\
  t30 in [-22000, 16880] /\  # x14, by 06_x14.g
  a9_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a9_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a9_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a9_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a9_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t110 in [-148544000, 153786880]
}
