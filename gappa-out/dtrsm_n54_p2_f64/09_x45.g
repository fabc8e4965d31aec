# dtrsm_n54_p2_f64: the unknown x45, which the trace calls t72.
# Operations 57 to 72 of 2862. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a45_46 * t56;
t58 = b45 - t57;
t59 = a45_47 * t42;
t60 = t58 - t59;
t61 = a45_48 * t30;
t62 = t60 - t61;
t63 = a45_49 * t20;
t64 = t62 - t63;
t65 = a45_50 * t12;
t66 = t64 - t65;
t67 = a45_51 * t6;
t68 = t66 - t67;
t69 = a45_52 * t2;
t70 = t68 - t69;
t71 = a45_53 * b53;
t72 = t70 - t71;

{
  b45 in [0, 1] /\
  a45_46 in [0, 1] /\
  t56 in [-64, 64] /\  # x46, by 08_x46.g
  a45_47 in [0, 1] /\
  t42 in [-32, 32] /\  # x47, by 07_x47.g
  a45_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a45_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a45_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a45_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a45_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a45_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t72 in [-128, 128]
}
