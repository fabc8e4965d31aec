# dtrsm_n10_p40_f64: the unknown x4, which the trace calls t30.
# Operations 21 to 30 of 90. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a4_5 * t20;
t22 = b4 - t21;
t23 = a4_6 * t12;
t24 = t22 - t23;
t25 = a4_7 * t6;
t26 = t24 - t25;
t27 = a4_8 * t2;
t28 = t26 - t27;
t29 = a4_9 * b9;
t30 = t28 - t29;

{
  b4 in [0, 39] /\
  a4_5 in [0, 39] /\
  t20 in [-9259848, 90580152] /\  # x5, by 05_x5.g
  a4_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a4_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a4_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a4_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t30 in [-3541885776, 451714224]
}
