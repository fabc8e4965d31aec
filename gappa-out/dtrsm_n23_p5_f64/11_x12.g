# dtrsm_n23_p5_f64: the unknown x12, which the trace calls t110.
# Operations 91 to 110 of 506. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a12_13 * t90;
t92 = b12 - t91;
t93 = a12_14 * t72;
t94 = t92 - t93;
t95 = a12_15 * t56;
t96 = t94 - t95;
t97 = a12_16 * t42;
t98 = t96 - t97;
t99 = a12_17 * t30;
t100 = t98 - t99;
t101 = a12_18 * t20;
t102 = t100 - t101;
t103 = a12_19 * t12;
t104 = t102 - t103;
t105 = a12_20 * t6;
t106 = t104 - t105;
t107 = a12_21 * t2;
t108 = t106 - t107;
t109 = a12_22 * b22;
t110 = t108 - t109;

{
  b12 in [0, 4] /\
  a12_13 in [0, 4] /\
  t90 in [-3945616, 3866884] /\  # x13, by 10_x13.g
  a12_14 in [0, 4] /\
  t72 in [-768128, 794372] /\  # x14, by 09_x14.g
  a12_15 in [0, 4] /\
  t56 in [-160624, 151876] /\  # x15, by 08_x15.g
  a12_16 in [0, 4] /\
  t42 in [-29792, 32708] /\  # x16, by 07_x16.g
  a12_17 in [0, 4] /\
  t30 in [-6736, 5764] /\  # x17, by 06_x17.g
  a12_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a12_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a12_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a12_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a12_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t110 in [-19413152, 19649348]
}
