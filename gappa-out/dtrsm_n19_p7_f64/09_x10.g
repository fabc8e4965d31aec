# dtrsm_n19_p7_f64: the unknown x10, which the trace calls t72.
# Operations 57 to 72 of 342. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a10_11 * t56;
t58 = b10 - t57;
t59 = a10_12 * t42;
t60 = t58 - t59;
t61 = a10_13 * t30;
t62 = t60 - t61;
t63 = a10_14 * t20;
t64 = t62 - t63;
t65 = a10_15 * t12;
t66 = t64 - t65;
t67 = a10_16 * t6;
t68 = t66 - t67;
t69 = a10_17 * t2;
t70 = t68 - t69;
t71 = a10_18 * b18;
t72 = t70 - t71;

{
  b10 in [0, 6] /\
  a10_11 in [0, 6] /\
  t56 in [-2705004, 2236254] /\  # x11, by 08_x11.g
  a10_12 in [0, 6] /\
  t42 in [-306072, 399822] /\  # x12, by 07_x12.g
  a10_13 in [0, 6] /\
  t30 in [-59796, 41046] /\  # x13, by 06_x13.g
  a10_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a10_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a10_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a10_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a10_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t72 in [-16122528, 18466278]
}
