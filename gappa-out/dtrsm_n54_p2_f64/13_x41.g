# dtrsm_n54_p2_f64: the unknown x41, which the trace calls t156.
# Operations 133 to 156 of 2862. None is larger than t156 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t133 = a41_42 * t132;
t134 = b41 - t133;
t135 = a41_43 * t110;
t136 = t134 - t135;
t137 = a41_44 * t90;
t138 = t136 - t137;
t139 = a41_45 * t72;
t140 = t138 - t139;
t141 = a41_46 * t56;
t142 = t140 - t141;
t143 = a41_47 * t42;
t144 = t142 - t143;
t145 = a41_48 * t30;
t146 = t144 - t145;
t147 = a41_49 * t20;
t148 = t146 - t147;
t149 = a41_50 * t12;
t150 = t148 - t149;
t151 = a41_51 * t6;
t152 = t150 - t151;
t153 = a41_52 * t2;
t154 = t152 - t153;
t155 = a41_53 * b53;
t156 = t154 - t155;

{
  b41 in [0, 1] /\
  a41_42 in [0, 1] /\
  t132 in [-1024, 1024] /\  # x42, by 12_x42.g
  a41_43 in [0, 1] /\
  t110 in [-512, 512] /\  # x43, by 11_x43.g
  a41_44 in [0, 1] /\
  t90 in [-256, 256] /\  # x44, by 10_x44.g
  a41_45 in [0, 1] /\
  t72 in [-128, 128] /\  # x45, by 09_x45.g
  a41_46 in [0, 1] /\
  t56 in [-64, 64] /\  # x46, by 08_x46.g
  a41_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a41_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a41_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a41_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a41_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a41_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a41_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t156 in [-2048, 2048]
}
