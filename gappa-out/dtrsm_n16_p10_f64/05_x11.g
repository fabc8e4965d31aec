# dtrsm_n16_p10_f64: the unknown x11, which the trace calls t20.
# Operations 13 to 20 of 240. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a11_12 * t12;
t14 = b11 - t13;
t15 = a11_13 * t6;
t16 = t14 - t15;
t17 = a11_14 * t2;
t18 = t16 - t17;
t19 = a11_15 * b15;
t20 = t18 - t19;

{
  b11 in [0, 9] /\
  a11_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a11_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a11_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a11_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t20 in [-26568, 63432]
}
