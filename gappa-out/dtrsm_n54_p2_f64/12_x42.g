# dtrsm_n54_p2_f64: the unknown x42, which the trace calls t132.
# Operations 111 to 132 of 2862. None is larger than t132 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t111 = a42_43 * t110;
t112 = b42 - t111;
t113 = a42_44 * t90;
t114 = t112 - t113;
t115 = a42_45 * t72;
t116 = t114 - t115;
t117 = a42_46 * t56;
t118 = t116 - t117;
t119 = a42_47 * t42;
t120 = t118 - t119;
t121 = a42_48 * t30;
t122 = t120 - t121;
t123 = a42_49 * t20;
t124 = t122 - t123;
t125 = a42_50 * t12;
t126 = t124 - t125;
t127 = a42_51 * t6;
t128 = t126 - t127;
t129 = a42_52 * t2;
t130 = t128 - t129;
t131 = a42_53 * b53;
t132 = t130 - t131;

{
  b42 in [0, 1] /\
  a42_43 in [0, 1] /\
  t110 in [-512, 512] /\  # x43, by 11_x43.g
  a42_44 in [0, 1] /\
  t90 in [-256, 256] /\  # x44, by 10_x44.g
  a42_45 in [0, 1] /\
  t72 in [-128, 128] /\  # x45, by 09_x45.g
  a42_46 in [0, 1] /\
  t56 in [-64, 64] /\  # x46, by 08_x46.g
  a42_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a42_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a42_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a42_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a42_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a42_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a42_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t132 in [-1024, 1024]
}
