# dtrsm_n12_p22_f64: the unknown x2, which the trace calls t90.
# Operations 73 to 90 of 132. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a2_3 * t72;
t74 = b2 - t73;
t75 = a2_4 * t56;
t76 = t74 - t75;
t77 = a2_5 * t42;
t78 = t76 - t77;
t79 = a2_6 * t30;
t80 = t78 - t79;
t81 = a2_7 * t20;
t82 = t80 - t81;
t83 = a2_8 * t12;
t84 = t82 - t83;
t85 = a2_9 * t6;
t86 = t84 - t85;
t87 = a2_10 * t2;
t88 = t86 - t87;
t89 = a2_11 * b11;
t90 = t88 - t89;

{
  b2 in [0, 21] /\
  a2_3 in [0, 21] /\
  t72 in [-307396672128, 844996672128] /\  # x3, by 09_x3.g
  a2_4 in [0, 21] /\
  t56 in [-39630757824, 12750757824] /\  # x4, by 08_x4.g
  a2_5 in [0, 21] /\
  t42 in [-518488992, 1862488992] /\  # x5, by 07_x5.g
  a2_6 in [0, 21] /\
  t30 in [-87713136, 20513136] /\  # x6, by 06_x6.g
  a2_7 in [0, 21] /\
  t20 in [-779688, 4139688] /\  # x7, by 05_x7.g
  a2_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a2_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a2_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a2_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t90 in [-18052326786816, 7300326786816]
}
