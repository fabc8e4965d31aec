# dtrsm_n20_p6_f64: the unknown x15, which the trace calls t20.
# Operations 13 to 20 of 380. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a15_16 * t12;
t14 = b15 - t13;
t15 = a15_17 * t6;
t16 = t14 - t15;
t17 = a15_18 * t2;
t18 = t16 - t17;
t19 = a15_19 * b19;
t20 = t18 - t19;

{
  b15 in [0, 5] /\
  a15_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a15_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a15_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a15_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t20 in [-2600, 3880]
}
