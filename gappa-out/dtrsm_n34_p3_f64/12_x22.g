# dtrsm_n34_p3_f64: the unknown x22, which the trace calls t132.
# Operations 111 to 132 of 1122. None is larger than t132 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t111 = a22_23 * t110;
t112 = b22 - t111;
t113 = a22_24 * t90;
t114 = t112 - t113;
t115 = a22_25 * t72;
t116 = t114 - t115;
t117 = a22_26 * t56;
t118 = t116 - t117;
t119 = a22_27 * t42;
t120 = t118 - t119;
t121 = a22_28 * t30;
t122 = t120 - t121;
t123 = a22_29 * t20;
t124 = t122 - t123;
t125 = a22_30 * t12;
t126 = t124 - t125;
t127 = a22_31 * t6;
t128 = t126 - t127;
t129 = a22_32 * t2;
t130 = t128 - t129;
t131 = a22_33 * b33;
t132 = t130 - t131;

{
  b22 in [0, 2] /\
  a22_23 in [0, 2] /\
  t110 in [-59048, 59050] /\  # x23, by 11_x23.g
  a22_24 in [0, 2] /\
  t90 in [-19684, 19682] /\  # x24, by 10_x24.g
  a22_25 in [0, 2] /\
  t72 in [-6560, 6562] /\  # x25, by 09_x25.g
  a22_26 in [0, 2] /\
  t56 in [-2188, 2186] /\  # x26, by 08_x26.g
  a22_27 in [0, 2] /\
  t42 in [-728, 730] /\  # x27, by 07_x27.g
  a22_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a22_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a22_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a22_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a22_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a22_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t132 in [-177148, 177146]
}
