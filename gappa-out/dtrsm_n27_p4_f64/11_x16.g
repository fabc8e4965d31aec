# dtrsm_n27_p4_f64: the unknown x16, which the trace calls t110.
# Operations 91 to 110 of 702. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a16_17 * t90;
t92 = b16 - t91;
t93 = a16_18 * t72;
t94 = t92 - t93;
t95 = a16_19 * t56;
t96 = t94 - t95;
t97 = a16_20 * t42;
t98 = t96 - t97;
t99 = a16_21 * t30;
t100 = t98 - t99;
t101 = a16_22 * t20;
t102 = t100 - t101;
t103 = a16_23 * t12;
t104 = t102 - t103;
t105 = a16_24 * t6;
t106 = t104 - t105;
t107 = a16_25 * t2;
t108 = t106 - t107;
t109 = a16_26 * b26;
t110 = t108 - t109;

{
  b16 in [0, 3] /\
  a16_17 in [0, 3] /\
  t90 in [-393984, 392448] /\  # x17, by 10_x17.g
  a16_18 in [0, 3] /\
  t72 in [-97920, 98688] /\  # x18, by 09_x18.g
  a16_19 in [0, 3] /\
  t56 in [-24768, 24384] /\  # x19, by 08_x19.g
  a16_20 in [0, 3] /\
  t42 in [-6048, 6240] /\  # x20, by 07_x20.g
  a16_21 in [0, 3] /\
  t30 in [-1584, 1488] /\  # x21, by 06_x21.g
  a16_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a16_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a16_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a16_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a16_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t110 in [-1571328, 1574400]
}
