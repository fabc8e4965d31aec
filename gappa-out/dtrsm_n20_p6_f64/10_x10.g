# dtrsm_n20_p6_f64: the unknown x10, which the trace calls t90.
# Operations 73 to 90 of 380. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a10_11 * t72;
t74 = b10 - t73;
t75 = a10_12 * t56;
t76 = t74 - t75;
t77 = a10_13 * t42;
t78 = t76 - t77;
t79 = a10_14 * t30;
t80 = t78 - t79;
t81 = a10_15 * t20;
t82 = t80 - t81;
t83 = a10_16 * t12;
t84 = t82 - t83;
t85 = a10_17 * t6;
t86 = t84 - t85;
t87 = a10_18 * t2;
t88 = t86 - t87;
t89 = a10_19 * b19;
t90 = t88 - t89;

{
  b10 in [0, 5] /\
  a10_11 in [0, 5] /\
  t72 in [-4035200, 4362880] /\  # x11, by 09_x11.g
  a10_12 in [0, 5] /\
  t56 in [-740800, 658880] /\  # x12, by 08_x12.g
  a10_13 in [0, 5] /\
  t42 in [-106400, 126880] /\  # x13, by 07_x13.g
  a10_14 in [0, 5] /\
  t30 in [-22000, 16880] /\  # x14, by 06_x14.g
  a10_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a10_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a10_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a10_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a10_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t90 in [-25849600, 24538880]
}
