# dtrsm_n19_p7_f64: the unknown x9, which the trace calls t90.
# Operations 73 to 90 of 342. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a9_10 * t72;
t74 = b9 - t73;
t75 = a9_11 * t56;
t76 = t74 - t75;
t77 = a9_12 * t42;
t78 = t76 - t77;
t79 = a9_13 * t30;
t80 = t78 - t79;
t81 = a9_14 * t20;
t82 = t80 - t81;
t83 = a9_15 * t12;
t84 = t82 - t83;
t85 = a9_16 * t6;
t86 = t84 - t85;
t87 = a9_17 * t2;
t88 = t86 - t87;
t89 = a9_18 * b18;
t90 = t88 - t89;

{
  b9 in [0, 6] /\
  a9_10 in [0, 6] /\
  t72 in [-16122528, 18466278] /\  # x10, by 09_x10.g
  a9_11 in [0, 6] /\
  t56 in [-2705004, 2236254] /\  # x11, by 08_x11.g
  a9_12 in [0, 6] /\
  t42 in [-306072, 399822] /\  # x12, by 07_x12.g
  a9_13 in [0, 6] /\
  t30 in [-59796, 41046] /\  # x13, by 06_x13.g
  a9_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a9_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a9_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a9_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a9_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t90 in [-126920196, 115201446]
}
