# dtrsm_n13_p17_f64: the unknown x4, which the trace calls t72.
# Operations 57 to 72 of 156. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a4_5 * t56;
t58 = b4 - t57;
t59 = a4_6 * t42;
t60 = t58 - t59;
t61 = a4_7 * t30;
t62 = t60 - t61;
t63 = a4_8 * t20;
t64 = t62 - t63;
t65 = a4_9 * t12;
t66 = t64 - t65;
t67 = a4_10 * t6;
t68 = t66 - t67;
t69 = a4_11 * t2;
t70 = t68 - t69;
t71 = a4_12 * b12;
t72 = t70 - t71;

{
  b4 in [0, 16] /\
  a4_5 in [0, 16] /\
  t56 in [-4649584384, 1915834384] /\  # x5, by 08_x5.g
  a4_6 in [0, 16] /\
  t42 in [-101975552, 284225552] /\  # x6, by 07_x6.g
  a4_7 in [0, 16] /\
  t30 in [-17433856, 5283856] /\  # x7, by 06_x7.g
  a4_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a4_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a4_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a4_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a4_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t72 in [-35302934528, 76309184528]
}
