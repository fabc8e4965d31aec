# dtrsm_n17_p9_f64: the unknown x8, which the trace calls t72.
# Operations 57 to 72 of 272. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a8_9 * t56;
t58 = b8 - t57;
t59 = a8_10 * t42;
t60 = t58 - t59;
t61 = a8_11 * t30;
t62 = t60 - t61;
t63 = a8_12 * t20;
t64 = t62 - t63;
t65 = a8_13 * t12;
t66 = t64 - t65;
t67 = a8_14 * t6;
t68 = t66 - t67;
t69 = a8_15 * t2;
t70 = t68 - t69;
t71 = a8_16 * b16;
t72 = t70 - t71;

{
  b8 in [0, 8] /\
  a8_9 in [0, 8] /\
  t56 in [-22426048, 15837704] /\  # x9, by 08_x9.g
  a8_10 in [0, 8] /\
  t42 in [-1655168, 2596360] /\  # x10, by 07_x10.g
  a8_11 in [0, 8] /\
  t30 in [-303424, 168968] /\  # x11, by 06_x11.g
  a8_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a8_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a8_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a8_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a8_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t72 in [-149127680, 195246088]
}
