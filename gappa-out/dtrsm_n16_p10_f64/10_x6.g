# dtrsm_n16_p10_f64: the unknown x6, which the trace calls t90.
# Operations 73 to 90 of 240. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a6_7 * t72;
t74 = b6 - t73;
t75 = a6_8 * t56;
t76 = t74 - t75;
t77 = a6_9 * t42;
t78 = t76 - t77;
t79 = a6_10 * t30;
t80 = t78 - t79;
t81 = a6_11 * t20;
t82 = t80 - t81;
t83 = a6_12 * t12;
t84 = t82 - t83;
t85 = a6_13 * t6;
t86 = t84 - t85;
t87 = a6_14 * t2;
t88 = t86 - t87;
t89 = a6_15 * b15;
t90 = t88 - t89;

{
  b6 in [0, 9] /\
  a6_7 in [0, 9] /\
  t72 in [-374502528, 525497472] /\  # x7, by 09_x7.g
  a6_8 in [0, 9] /\
  t56 in [-54437184, 35562816] /\  # x8, by 08_x8.g
  a6_9 in [0, 9] /\
  t42 in [-3320352, 5679648] /\  # x9, by 07_x9.g
  a6_10 in [0, 9] /\
  t30 in [-597456, 302544] /\  # x10, by 06_x10.g
  a6_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a6_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a6_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a6_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a6_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t90 in [-5103979776, 3896020224]
}
