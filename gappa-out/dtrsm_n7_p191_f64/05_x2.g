# dtrsm_n7_p191_f64: the unknown x2, which the trace calls t20.
# Operations 13 to 20 of 42. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a2_3 * t12;
t14 = b2 - t13;
t15 = a2_4 * t6;
t16 = t14 - t15;
t17 = a2_5 * t2;
t18 = t16 - t17;
t19 = a2_6 * b6;
t20 = t18 - t19;

{
  b2 in [0, 190] /\
  a2_3 in [0, 190] /\
  t12 in [-1303318300, 20577190] /\  # x3, by 04_x3.g
  a2_4 in [0, 190] /\
  t6 in [-72200, 6859190] /\  # x4, by 03_x4.g
  a2_5 in [0, 190] /\
  t2 in [-36100, 190] /\  # x5, by 02_x5.g
  a2_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t20 in [-5212984400, 247651054190]
}
