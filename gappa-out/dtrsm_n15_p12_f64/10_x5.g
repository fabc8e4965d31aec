# dtrsm_n15_p12_f64: the unknown x5, which the trace calls t90.
# Operations 73 to 90 of 210. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a5_6 * t72;
t74 = b5 - t73;
t75 = a5_7 * t56;
t76 = t74 - t75;
t77 = a5_8 * t42;
t78 = t76 - t77;
t79 = a5_9 * t30;
t80 = t78 - t79;
t81 = a5_10 * t20;
t82 = t80 - t81;
t83 = a5_11 * t12;
t84 = t82 - t83;
t85 = a5_12 * t6;
t86 = t84 - t85;
t87 = a5_13 * t2;
t88 = t86 - t87;
t89 = a5_14 * b14;
t90 = t88 - t89;

{
  b5 in [0, 11] /\
  a5_6 in [0, 11] /\
  t72 in [-1814899328, 2914899328] /\  # x6, by 09_x6.g
  a5_7 in [0, 11] /\
  t56 in [-252074944, 142074944] /\  # x7, by 08_x7.g
  a5_8 in [0, 11] /\
  t42 in [-10922912, 21922912] /\  # x8, by 07_x8.g
  a5_9 in [0, 11] /\
  t30 in [-1918576, 818576] /\  # x9, by 06_x9.g
  a5_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a5_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a5_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a5_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a5_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t90 in [-33878791936, 22878791936]
}
