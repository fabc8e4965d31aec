# dtrsm_n13_p17_f64: the unknown x3, which the trace calls t90.
# Operations 73 to 90 of 156. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a3_4 * t72;
t74 = b3 - t73;
t75 = a3_5 * t56;
t76 = t74 - t75;
t77 = a3_6 * t42;
t78 = t76 - t77;
t79 = a3_7 * t30;
t80 = t78 - t79;
t81 = a3_8 * t20;
t82 = t80 - t81;
t83 = a3_9 * t12;
t84 = t82 - t83;
t85 = a3_10 * t6;
t86 = t84 - t85;
t87 = a3_11 * t2;
t88 = t86 - t87;
t89 = a3_12 * b12;
t90 = t88 - t89;

{
  b3 in [0, 16] /\
  a3_4 in [0, 16] /\
  t72 in [-35302934528, 76309184528] /\  # x4, by 09_x4.g
  a3_5 in [0, 16] /\
  t56 in [-4649584384, 1915834384] /\  # x5, by 08_x5.g
  a3_6 in [0, 16] /\
  t42 in [-101975552, 284225552] /\  # x6, by 07_x6.g
  a3_7 in [0, 16] /\
  t30 in [-17433856, 5283856] /\  # x7, by 06_x7.g
  a3_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a3_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a3_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a3_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a3_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t90 in [-1256249886976, 641156136976]
}
