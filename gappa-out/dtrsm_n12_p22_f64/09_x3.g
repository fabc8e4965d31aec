# dtrsm_n12_p22_f64: the unknown x3, which the trace calls t72.
# Operations 57 to 72 of 132. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a3_4 * t56;
t58 = b3 - t57;
t59 = a3_5 * t42;
t60 = t58 - t59;
t61 = a3_6 * t30;
t62 = t60 - t61;
t63 = a3_7 * t20;
t64 = t62 - t63;
t65 = a3_8 * t12;
t66 = t64 - t65;
t67 = a3_9 * t6;
t68 = t66 - t67;
t69 = a3_10 * t2;
t70 = t68 - t69;
t71 = a3_11 * b11;
t72 = t70 - t71;

{
  b3 in [0, 21] /\
  a3_4 in [0, 21] /\
  t56 in [-39630757824, 12750757824] /\  # x4, by 08_x4.g
  a3_5 in [0, 21] /\
  t42 in [-518488992, 1862488992] /\  # x5, by 07_x5.g
  a3_6 in [0, 21] /\
  t30 in [-87713136, 20513136] /\  # x6, by 06_x6.g
  a3_7 in [0, 21] /\
  t20 in [-779688, 4139688] /\  # x7, by 05_x7.g
  a3_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a3_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a3_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a3_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t72 in [-307396672128, 844996672128]
}
