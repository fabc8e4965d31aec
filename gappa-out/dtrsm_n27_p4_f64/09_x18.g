# dtrsm_n27_p4_f64: the unknown x18, which the trace calls t72.
# Operations 57 to 72 of 702. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a18_19 * t56;
t58 = b18 - t57;
t59 = a18_20 * t42;
t60 = t58 - t59;
t61 = a18_21 * t30;
t62 = t60 - t61;
t63 = a18_22 * t20;
t64 = t62 - t63;
t65 = a18_23 * t12;
t66 = t64 - t65;
t67 = a18_24 * t6;
t68 = t66 - t67;
t69 = a18_25 * t2;
t70 = t68 - t69;
t71 = a18_26 * b26;
t72 = t70 - t71;

{
  b18 in [0, 3] /\
  a18_19 in [0, 3] /\
  t56 in [-24768, 24384] /\  # x19, by 08_x19.g
  a18_20 in [0, 3] /\
  t42 in [-6048, 6240] /\  # x20, by 07_x20.g
  a18_21 in [0, 3] /\
  t30 in [-1584, 1488] /\  # x21, by 06_x21.g
  a18_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a18_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a18_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a18_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a18_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t72 in [-97920, 98688]
}
