# dtrsm_n54_p2_f64: the unknown x43, which the trace calls t110.
# Operations 91 to 110 of 2862. None is larger than t110 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t91 = a43_44 * t90;
t92 = b43 - t91;
t93 = a43_45 * t72;
t94 = t92 - t93;
t95 = a43_46 * t56;
t96 = t94 - t95;
t97 = a43_47 * t42;
t98 = t96 - t97;
t99 = a43_48 * t30;
t100 = t98 - t99;
t101 = a43_49 * t20;
t102 = t100 - t101;
t103 = a43_50 * t12;
t104 = t102 - t103;
t105 = a43_51 * t6;
t106 = t104 - t105;
t107 = a43_52 * t2;
t108 = t106 - t107;
t109 = a43_53 * b53;
t110 = t108 - t109;

{
  b43 in [0, 1] /\
  a43_44 in [0, 1] /\
  t90 in [-256, 256] /\  # x44, by 10_x44.g
  a43_45 in [0, 1] /\
  t72 in [-128, 128] /\  # x45, by 09_x45.g
  a43_46 in [0, 1] /\
  t56 in [-64, 64] /\  # x46, by 08_x46.g
  a43_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a43_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a43_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a43_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a43_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a43_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a43_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t110 in [-512, 512]
}
