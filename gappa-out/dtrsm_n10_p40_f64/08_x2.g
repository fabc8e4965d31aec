# dtrsm_n10_p40_f64: the unknown x2, which the trace calls t56.
# Operations 43 to 56 of 90. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a2_3 * t42;
t44 = b2 - t43;
t45 = a2_4 * t30;
t46 = t44 - t45;
t47 = a2_5 * t20;
t48 = t46 - t47;
t49 = a2_6 * t12;
t50 = t48 - t49;
t51 = a2_7 * t6;
t52 = t50 - t51;
t53 = a2_8 * t2;
t54 = t52 - t53;
t55 = a2_9 * b9;
t56 = t54 - t55;

{
  b2 in [0, 39] /\
  a2_3 in [0, 39] /\
  t42 in [-21158740512, 138585259488] /\  # x3, by 07_x3.g
  a2_4 in [0, 39] /\
  t30 in [-3541885776, 451714224] /\  # x4, by 06_x4.g
  a2_5 in [0, 39] /\
  t20 in [-9259848, 90580152] /\  # x5, by 05_x5.g
  a2_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a2_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a2_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a2_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t56 in [-5425983860544, 963776139456]
}
