# dtrsm_n18_p8_f64: the unknown x13, which the trace calls t20.
# Operations 13 to 20 of 306. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a13_14 * t12;
t14 = b13 - t13;
t15 = a13_15 * t6;
t16 = t14 - t15;
t17 = a13_16 * t2;
t18 = t16 - t17;
t19 = a13_17 * b17;
t20 = t18 - t19;

{
  b13 in [0, 7] /\
  a13_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a13_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a13_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a13_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t20 in [-9800, 18872]
}
