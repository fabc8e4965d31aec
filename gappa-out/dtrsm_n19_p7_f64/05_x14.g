# dtrsm_n19_p7_f64: the unknown x14, which the trace calls t20.
# Operations 13 to 20 of 342. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a14_15 * t12;
t14 = b14 - t13;
t15 = a14_16 * t6;
t16 = t14 - t15;
t17 = a14_17 * t2;
t18 = t16 - t17;
t19 = a14_18 * b18;
t20 = t18 - t19;

{
  b14 in [0, 6] /\
  a14_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a14_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a14_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a14_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t20 in [-5328, 9078]
}
