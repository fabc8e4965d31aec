# dtrsm_n7_p191_f64: the unknown x3, which the trace calls t12.
# Operations 7 to 12 of 42. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a3_4 * t6;
t8 = b3 - t7;
t9 = a3_5 * t2;
t10 = t8 - t9;
t11 = a3_6 * b6;
t12 = t10 - t11;

{
  b3 in [0, 190] /\
  a3_4 in [0, 190] /\
  t6 in [-72200, 6859190] /\  # x4, by 03_x4.g
  a3_5 in [0, 190] /\
  t2 in [-36100, 190] /\  # x5, by 02_x5.g
  a3_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t12 in [-1303318300, 20577190]
}
