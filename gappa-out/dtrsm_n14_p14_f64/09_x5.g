# dtrsm_n14_p14_f64: the unknown x5, which the trace calls t72.
# Operations 57 to 72 of 182. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a5_6 * t56;
t58 = b5 - t57;
t59 = a5_7 * t42;
t60 = t58 - t59;
t61 = a5_8 * t30;
t62 = t60 - t61;
t63 = a5_9 * t20;
t64 = t62 - t63;
t65 = a5_10 * t12;
t66 = t64 - t65;
t67 = a5_11 * t6;
t68 = t66 - t67;
t69 = a5_12 * t2;
t70 = t68 - t69;
t71 = a5_13 * b13;
t72 = t70 - t71;

{
  b5 in [0, 13] /\
  a5_6 in [0, 13] /\
  t56 in [-918094528, 452281024] /\  # x6, by 08_x6.g
  a5_7 in [0, 13] /\
  t42 in [-29533088, 68350880] /\  # x7, by 07_x7.g
  a5_8 in [0, 13] /\
  t30 in [-5113264, 1878448] /\  # x8, by 06_x8.g
  a5_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a5_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a5_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a5_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a5_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t72 in [-6797747840, 12387509888]
}
