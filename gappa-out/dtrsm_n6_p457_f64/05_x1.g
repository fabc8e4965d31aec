# dtrsm_n6_p457_f64: the unknown x1, which the trace calls t20.
# Operations 13 to 20 of 30. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a1_2 * t12;
t14 = b1 - t13;
t15 = a1_3 * t6;
t16 = t14 - t15;
t17 = a1_4 * t2;
t18 = t16 - t17;
t19 = a1_5 * b5;
t20 = t18 - t19;

{
  b1 in [0, 456] /\
  a1_2 in [0, 456] /\
  t12 in [-43238003904, 284456904] /\  # x2, by 04_x2.g
  a1_3 in [0, 456] /\
  t6 in [-415872, 94819272] /\  # x3, by 03_x3.g
  a1_4 in [0, 456] /\
  t2 in [-207936, 456] /\  # x4, by 02_x4.g
  a1_5 in [0, 456] /\
  b5 in [0, 456] ->  # x5
  t20 in [-172950352128, 19716814237128]
}
