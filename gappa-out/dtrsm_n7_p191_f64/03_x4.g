# dtrsm_n7_p191_f64: the unknown x4, which the trace calls t6.
# Operations 3 to 6 of 42. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a4_5 * t2;
t4 = b4 - t3;
t5 = a4_6 * b6;
t6 = t4 - t5;

{
  b4 in [0, 190] /\
  a4_5 in [0, 190] /\
  t2 in [-36100, 190] /\  # x5, by 02_x5.g
  a4_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t6 in [-72200, 6859190]
}
