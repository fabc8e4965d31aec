# dtrsm_n13_p17_f64: the unknown x8, which the trace calls t20.
# Operations 13 to 20 of 156. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a8_9 * t12;
t14 = b8 - t13;
t15 = a8_10 * t6;
t16 = t14 - t15;
t17 = a8_11 * t2;
t18 = t16 - t17;
t19 = a8_12 * b12;
t20 = t18 - t19;

{
  b8 in [0, 16] /\
  a8_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a8_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a8_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a8_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t20 in [-263168, 1073168]
}
