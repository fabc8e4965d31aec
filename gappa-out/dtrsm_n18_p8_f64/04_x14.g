# dtrsm_n18_p8_f64: the unknown x14, which the trace calls t12.
# Operations 7 to 12 of 306. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a14_15 * t6;
t8 = b14 - t7;
t9 = a14_16 * t2;
t10 = t8 - t9;
t11 = a14_17 * b17;
t12 = t10 - t11;

{
  b14 in [0, 7] /\
  a14_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a14_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a14_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t12 in [-2548, 1036]
}
