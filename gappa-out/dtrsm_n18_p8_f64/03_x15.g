# dtrsm_n18_p8_f64: the unknown x15, which the trace calls t6.
# Operations 3 to 6 of 306. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a15_16 * t2;
t4 = b15 - t3;
t5 = a15_17 * b17;
t6 = t4 - t5;

{
  b15 in [0, 7] /\
  a15_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a15_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t6 in [-98, 350]
}
