# dtrsm_n8_p99_f64: the unknown x3, which the trace calls t20.
# Operations 13 to 20 of 56. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a3_4 * t12;
t14 = b3 - t13;
t15 = a3_5 * t6;
t16 = t14 - t15;
t17 = a3_6 * t2;
t18 = t16 - t17;
t19 = a3_7 * b7;
t20 = t18 - t19;

{
  b3 in [0, 98] /\
  a3_4 in [0, 98] /\
  t12 in [-92265628, 2823674] /\  # x4, by 04_x4.g
  a3_5 in [0, 98] /\
  t6 in [-19208, 941290] /\  # x5, by 03_x5.g
  a3_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a3_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t20 in [-368985680, 9044855218]
}
