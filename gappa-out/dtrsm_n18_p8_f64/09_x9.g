# dtrsm_n18_p8_f64: the unknown x9, which the trace calls t72.
# Operations 57 to 72 of 306. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a9_10 * t56;
t58 = b9 - t57;
t59 = a9_11 * t42;
t60 = t58 - t59;
t61 = a9_12 * t30;
t62 = t60 - t61;
t63 = a9_13 * t20;
t64 = t62 - t63;
t65 = a9_14 * t12;
t66 = t64 - t65;
t67 = a9_15 * t6;
t68 = t66 - t67;
t69 = a9_16 * t2;
t70 = t68 - t69;
t71 = a9_17 * b17;
t72 = t70 - t71;

{
  b9 in [0, 7] /\
  a9_10 in [0, 7] /\
  t56 in [-8319808, 6360256] /\  # x10, by 08_x10.g
  a9_11 in [0, 7] /\
  t42 in [-754208, 1080800] /\  # x11, by 07_x11.g
  a9_12 in [0, 7] /\
  t30 in [-141904, 87472] /\  # x12, by 06_x12.g
  a9_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a9_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a9_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a9_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a9_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t72 in [-52841600, 64598912]
}
