# dtrsm_n10_p40_f64: the unknown x5, which the trace calls t20.
# Operations 13 to 20 of 90. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a5_6 * t12;
t14 = b5 - t13;
t15 = a5_7 * t6;
t16 = t14 - t15;
t17 = a5_8 * t2;
t18 = t16 - t17;
t19 = a5_9 * b9;
t20 = t18 - t19;

{
  b5 in [0, 39] /\
  a5_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a5_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a5_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a5_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t20 in [-9259848, 90580152]
}
