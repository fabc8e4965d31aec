# dtrsm_n10_p40_f64: the unknown x3, which the trace calls t42.
# Operations 31 to 42 of 90. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a3_4 * t30;
t32 = b3 - t31;
t33 = a3_5 * t20;
t34 = t32 - t33;
t35 = a3_6 * t12;
t36 = t34 - t35;
t37 = a3_7 * t6;
t38 = t36 - t37;
t39 = a3_8 * t2;
t40 = t38 - t39;
t41 = a3_9 * b9;
t42 = t40 - t41;

{
  b3 in [0, 39] /\
  a3_4 in [0, 39] /\
  t30 in [-3541885776, 451714224] /\  # x4, by 06_x4.g
  a3_5 in [0, 39] /\
  t20 in [-9259848, 90580152] /\  # x5, by 05_x5.g
  a3_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a3_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a3_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a3_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t42 in [-21158740512, 138585259488]
}
