# dtrsm_n34_p3_f64: the unknown x25, which the trace calls t72.
# Operations 57 to 72 of 1122. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a25_26 * t56;
t58 = b25 - t57;
t59 = a25_27 * t42;
t60 = t58 - t59;
t61 = a25_28 * t30;
t62 = t60 - t61;
t63 = a25_29 * t20;
t64 = t62 - t63;
t65 = a25_30 * t12;
t66 = t64 - t65;
t67 = a25_31 * t6;
t68 = t66 - t67;
t69 = a25_32 * t2;
t70 = t68 - t69;
t71 = a25_33 * b33;
t72 = t70 - t71;

{
  b25 in [0, 2] /\
  a25_26 in [0, 2] /\
  t56 in [-2188, 2186] /\  # x26, by 08_x26.g
  a25_27 in [0, 2] /\
  t42 in [-728, 730] /\  # x27, by 07_x27.g
  a25_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a25_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a25_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a25_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a25_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a25_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t72 in [-6560, 6562]
}
