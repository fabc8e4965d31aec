# dtrsm_n27_p4_f64: the unknown x17, which the trace calls t90.
# Operations 73 to 90 of 702. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a17_18 * t72;
t74 = b17 - t73;
t75 = a17_19 * t56;
t76 = t74 - t75;
t77 = a17_20 * t42;
t78 = t76 - t77;
t79 = a17_21 * t30;
t80 = t78 - t79;
t81 = a17_22 * t20;
t82 = t80 - t81;
t83 = a17_23 * t12;
t84 = t82 - t83;
t85 = a17_24 * t6;
t86 = t84 - t85;
t87 = a17_25 * t2;
t88 = t86 - t87;
t89 = a17_26 * b26;
t90 = t88 - t89;

{
  b17 in [0, 3] /\
  a17_18 in [0, 3] /\
  t72 in [-97920, 98688] /\  # x18, by 09_x18.g
  a17_19 in [0, 3] /\
  t56 in [-24768, 24384] /\  # x19, by 08_x19.g
  a17_20 in [0, 3] /\
  t42 in [-6048, 6240] /\  # x20, by 07_x20.g
  a17_21 in [0, 3] /\
  t30 in [-1584, 1488] /\  # x21, by 06_x21.g
  a17_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a17_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a17_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a17_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a17_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t90 in [-393984, 392448]
}
