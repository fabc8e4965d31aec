# dtrsm_n10_p40_f64: the unknown x6, which the trace calls t12.
# Operations 7 to 12 of 90. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a6_7 * t6;
t8 = b6 - t7;
t9 = a6_8 * t2;
t10 = t8 - t9;
t11 = a6_9 * b9;
t12 = t10 - t11;

{
  b6 in [0, 39] /\
  a6_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a6_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a6_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t12 in [-2318004, 177996]
}
