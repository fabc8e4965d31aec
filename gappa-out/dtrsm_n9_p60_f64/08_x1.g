# dtrsm_n9_p60_f64: the unknown x1, which the trace calls t56.
# Operations 43 to 56 of 72. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a1_2 * t42;
t44 = b1 - t43;
t45 = a1_3 * t30;
t46 = t44 - t45;
t47 = a1_4 * t20;
t48 = t46 - t47;
t49 = a1_5 * t12;
t50 = t48 - t49;
t51 = a1_6 * t6;
t52 = t50 - t51;
t53 = a1_7 * t2;
t54 = t52 - t53;
t55 = a1_8 * b8;
t56 = t54 - t55;

{
  b1 in [0, 59] /\
  a1_2 in [0, 59] /\
  t42 in [-253325569952, 2499378430048] /\  # x2, by 07_x2.g
  a1_3 in [0, 59] /\
  t30 in [-42301724656, 3576675344] /\  # x3, by 06_x3.g
  a1_4 in [0, 59] /\
  t20 in [-48483368, 716156632] /\  # x4, by 05_x4.g
  a1_5 in [0, 59] /\
  t12 in [-12127804, 616196] /\  # x5, by 04_x5.g
  a1_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a1_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a1_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t56 in [-147716652942784, 17445587057216]
}
