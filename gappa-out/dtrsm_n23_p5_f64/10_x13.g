# dtrsm_n23_p5_f64: the unknown x13, which the trace calls t90.
# Operations 73 to 90 of 506. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a13_14 * t72;
t74 = b13 - t73;
t75 = a13_15 * t56;
t76 = t74 - t75;
t77 = a13_16 * t42;
t78 = t76 - t77;
t79 = a13_17 * t30;
t80 = t78 - t79;
t81 = a13_18 * t20;
t82 = t80 - t81;
t83 = a13_19 * t12;
t84 = t82 - t83;
t85 = a13_20 * t6;
t86 = t84 - t85;
t87 = a13_21 * t2;
t88 = t86 - t87;
t89 = a13_22 * b22;
t90 = t88 - t89;

{
  b13 in [0, 4] /\
  a13_14 in [0, 4] /\
  t72 in [-768128, 794372] /\  # x14, by 09_x14.g
  a13_15 in [0, 4] /\
  t56 in [-160624, 151876] /\  # x15, by 08_x15.g
  a13_16 in [0, 4] /\
  t42 in [-29792, 32708] /\  # x16, by 07_x16.g
  a13_17 in [0, 4] /\
  t30 in [-6736, 5764] /\  # x17, by 06_x17.g
  a13_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a13_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a13_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a13_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a13_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t90 in [-3945616, 3866884]
}
