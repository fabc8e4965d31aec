# dtrsm_n17_p9_f64: the unknown x7, which the trace calls t90.
# Operations 73 to 90 of 272. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a7_8 * t72;
t74 = b7 - t73;
t75 = a7_9 * t56;
t76 = t74 - t75;
t77 = a7_10 * t42;
t78 = t76 - t77;
t79 = a7_11 * t30;
t80 = t78 - t79;
t81 = a7_12 * t20;
t82 = t80 - t81;
t83 = a7_13 * t12;
t84 = t82 - t83;
t85 = a7_14 * t6;
t86 = t84 - t85;
t87 = a7_15 * t2;
t88 = t86 - t87;
t89 = a7_16 * b16;
t90 = t88 - t89;

{
  b7 in [0, 8] /\
  a7_8 in [0, 8] /\
  t72 in [-149127680, 195246088] /\  # x8, by 09_x8.g
  a7_9 in [0, 8] /\
  t56 in [-22426048, 15837704] /\  # x9, by 08_x9.g
  a7_10 in [0, 8] /\
  t42 in [-1655168, 2596360] /\  # x10, by 07_x10.g
  a7_11 in [0, 8] /\
  t30 in [-303424, 168968] /\  # x11, by 06_x11.g
  a7_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a7_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a7_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a7_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a7_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t90 in [-1711096384, 1388267528]
}
