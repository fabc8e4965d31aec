# dtrsm_n20_p6_f64: the unknown x11, which the trace calls t72.
# Operations 57 to 72 of 380. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a11_12 * t56;
t58 = b11 - t57;
t59 = a11_13 * t42;
t60 = t58 - t59;
t61 = a11_14 * t30;
t62 = t60 - t61;
t63 = a11_15 * t20;
t64 = t62 - t63;
t65 = a11_16 * t12;
t66 = t64 - t65;
t67 = a11_17 * t6;
t68 = t66 - t67;
t69 = a11_18 * t2;
t70 = t68 - t69;
t71 = a11_19 * b19;
t72 = t70 - t71;

{
  b11 in [0, 5] /\
  a11_12 in [0, 5] /\
  t56 in [-740800, 658880] /\  # x12, by 08_x12.g
  a11_13 in [0, 5] /\
  t42 in [-106400, 126880] /\  # x13, by 07_x13.g
  a11_14 in [0, 5] /\
  t30 in [-22000, 16880] /\  # x14, by 06_x14.g
  a11_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a11_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a11_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a11_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a11_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t72 in [-4035200, 4362880]
}
