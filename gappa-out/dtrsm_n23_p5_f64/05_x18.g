# dtrsm_n23_p5_f64: the unknown x18, which the trace calls t20.
# Operations 13 to 20 of 506. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a18_19 * t12;
t14 = b18 - t13;
t15 = a18_20 * t6;
t16 = t14 - t15;
t17 = a18_21 * t2;
t18 = t16 - t17;
t19 = a18_22 * b22;
t20 = t18 - t19;

{
  b18 in [0, 4] /\
  a18_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a18_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a18_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a18_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t20 in [-1088, 1412]
}
