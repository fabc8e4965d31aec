# dtrsm_n23_p5_f64: the unknown x14, which the trace calls t72.
# Operations 57 to 72 of 506. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a14_15 * t56;
t58 = b14 - t57;
t59 = a14_16 * t42;
t60 = t58 - t59;
t61 = a14_17 * t30;
t62 = t60 - t61;
t63 = a14_18 * t20;
t64 = t62 - t63;
t65 = a14_19 * t12;
t66 = t64 - t65;
t67 = a14_20 * t6;
t68 = t66 - t67;
t69 = a14_21 * t2;
t70 = t68 - t69;
t71 = a14_22 * b22;
t72 = t70 - t71;

{
  b14 in [0, 4] /\
  a14_15 in [0, 4] /\
  t56 in [-160624, 151876] /\  # x15, by 08_x15.g
  a14_16 in [0, 4] /\
  t42 in [-29792, 32708] /\  # x16, by 07_x16.g
  a14_17 in [0, 4] /\
  t30 in [-6736, 5764] /\  # x17, by 06_x17.g
  a14_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a14_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a14_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a14_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a14_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t72 in [-768128, 794372]
}
