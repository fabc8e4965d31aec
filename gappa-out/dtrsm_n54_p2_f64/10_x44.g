# dtrsm_n54_p2_f64: the unknown x44, which the trace calls t90.
# Operations 73 to 90 of 2862. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a44_45 * t72;
t74 = b44 - t73;
t75 = a44_46 * t56;
t76 = t74 - t75;
t77 = a44_47 * t42;
t78 = t76 - t77;
t79 = a44_48 * t30;
t80 = t78 - t79;
t81 = a44_49 * t20;
t82 = t80 - t81;
t83 = a44_50 * t12;
t84 = t82 - t83;
t85 = a44_51 * t6;
t86 = t84 - t85;
t87 = a44_52 * t2;
t88 = t86 - t87;
t89 = a44_53 * b53;
t90 = t88 - t89;

{
  b44 in [0, 1] /\
  a44_45 in [0, 1] /\
  t72 in [-128, 128] /\  # x45, by 09_x45.g
  a44_46 in [0, 1] /\
  t56 in [-64, 64] /\  # x46, by 08_x46.g
  a44_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a44_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a44_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a44_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a44_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a44_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a44_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t90 in [-256, 256]
}
