# dtrsm_n34_p3_f64: the unknown x29, which the trace calls t20.
# Operations 13 to 20 of 1122. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a29_30 * t12;
t14 = b29 - t13;
t15 = a29_31 * t6;
t16 = t14 - t15;
t17 = a29_32 * t2;
t18 = t16 - t17;
t19 = a29_33 * b33;
t20 = t18 - t19;

{
  b29 in [0, 2] /\
  a29_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a29_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a29_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a29_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t20 in [-80, 82]
}
