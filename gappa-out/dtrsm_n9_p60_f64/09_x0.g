# dtrsm_n9_p60_f64: the unknown x0, which the trace calls t72.
# Operations 57 to 72 of 72. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a0_1 * t56;
t58 = b0 - t57;
t59 = a0_2 * t42;
t60 = t58 - t59;
t61 = a0_3 * t30;
t62 = t60 - t61;
t63 = a0_4 * t20;
t64 = t62 - t63;
t65 = a0_5 * t12;
t66 = t64 - t65;
t67 = a0_6 * t6;
t68 = t66 - t67;
t69 = a0_7 * t2;
t70 = t68 - t69;
t71 = a0_8 * b8;
t72 = t70 - t71;

{
  b0 in [0, 59] /\
  a0_1 in [0, 59] /\
  t56 in [-147716652942784, 17445587057216] /\  # x1, by 08_x1.g
  a0_2 in [0, 59] /\
  t42 in [-253325569952, 2499378430048] /\  # x2, by 07_x2.g
  a0_3 in [0, 59] /\
  t30 in [-42301724656, 3576675344] /\  # x3, by 06_x3.g
  a0_4 in [0, 59] /\
  t20 in [-48483368, 716156632] /\  # x4, by 05_x4.g
  a0_5 in [0, 59] /\
  t12 in [-12127804, 616196] /\  # x5, by 04_x5.g
  a0_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a0_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a0_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t72 in [-1177006289318528, 8732728110681472]
}
