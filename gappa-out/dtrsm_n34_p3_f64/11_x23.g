# dtrsm_n34_p3_f64: the unknown x23, which the trace calls t110.
# Operations 91 to 110 of 1122. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a23_24 * t90;
t92 = b23 - t91;
t93 = a23_25 * t72;
t94 = t92 - t93;
t95 = a23_26 * t56;
t96 = t94 - t95;
t97 = a23_27 * t42;
t98 = t96 - t97;
t99 = a23_28 * t30;
t100 = t98 - t99;
t101 = a23_29 * t20;
t102 = t100 - t101;
t103 = a23_30 * t12;
t104 = t102 - t103;
t105 = a23_31 * t6;
t106 = t104 - t105;
t107 = a23_32 * t2;
t108 = t106 - t107;
t109 = a23_33 * b33;
t110 = t108 - t109;

{
  b23 in [0, 2] /\
  a23_24 in [0, 2] /\
  t90 in [-19684, 19682] /\  # x24, by 10_x24.g
  a23_25 in [0, 2] /\
  t72 in [-6560, 6562] /\  # x25, by 09_x25.g
  a23_26 in [0, 2] /\
  t56 in [-2188, 2186] /\  # x26, by 08_x26.g
  a23_27 in [0, 2] /\
  t42 in [-728, 730] /\  # x27, by 07_x27.g
  a23_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a23_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a23_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a23_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a23_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a23_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t110 in [-59048, 59050]
}
