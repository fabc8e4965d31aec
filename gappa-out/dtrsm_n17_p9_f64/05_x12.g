# dtrsm_n17_p9_f64: the unknown x12, which the trace calls t20.
# Operations 13 to 20 of 272. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a12_13 * t12;
t14 = b12 - t13;
t15 = a12_14 * t6;
t16 = t14 - t15;
t17 = a12_15 * t2;
t18 = t16 - t17;
t19 = a12_16 * b16;
t20 = t18 - t19;

{
  b12 in [0, 8] /\
  a12_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a12_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a12_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a12_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t20 in [-16640, 35848]
}
