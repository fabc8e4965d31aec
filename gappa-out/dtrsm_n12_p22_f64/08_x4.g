# dtrsm_n12_p22_f64: the unknown x4, which the trace calls t56.
# Operations 43 to 56 of 132. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a4_5 * t42;
t44 = b4 - t43;
t45 = a4_6 * t30;
t46 = t44 - t45;
t47 = a4_7 * t20;
t48 = t46 - t47;
t49 = a4_8 * t12;
t50 = t48 - t49;
t51 = a4_9 * t6;
t52 = t50 - t51;
t53 = a4_10 * t2;
t54 = t52 - t53;
t55 = a4_11 * b11;
t56 = t54 - t55;

{
  b4 in [0, 21] /\
  a4_5 in [0, 21] /\
  t42 in [-518488992, 1862488992] /\  # x5, by 07_x5.g
  a4_6 in [0, 21] /\
  t30 in [-87713136, 20513136] /\  # x6, by 06_x6.g
  a4_7 in [0, 21] /\
  t20 in [-779688, 4139688] /\  # x7, by 05_x7.g
  a4_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a4_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a4_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a4_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t56 in [-39630757824, 12750757824]
}
