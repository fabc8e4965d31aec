# dtrsm_n34_p3_f64: the unknown x24, which the trace calls t90.
# Operations 73 to 90 of 1122. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a24_25 * t72;
t74 = b24 - t73;
t75 = a24_26 * t56;
t76 = t74 - t75;
t77 = a24_27 * t42;
t78 = t76 - t77;
t79 = a24_28 * t30;
t80 = t78 - t79;
t81 = a24_29 * t20;
t82 = t80 - t81;
t83 = a24_30 * t12;
t84 = t82 - t83;
t85 = a24_31 * t6;
t86 = t84 - t85;
t87 = a24_32 * t2;
t88 = t86 - t87;
t89 = a24_33 * b33;
t90 = t88 - t89;

{
  b24 in [0, 2] /\
  a24_25 in [0, 2] /\
  t72 in [-6560, 6562] /\  # x25, by 09_x25.g
  a24_26 in [0, 2] /\
  t56 in [-2188, 2186] /\  # x26, by 08_x26.g
  a24_27 in [0, 2] /\
  t42 in [-728, 730] /\  # x27, by 07_x27.g
  a24_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a24_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a24_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a24_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a24_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a24_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t90 in [-19684, 19682]
}
