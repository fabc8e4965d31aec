# dtrsm_n18_p8_f64: the unknown x16, which the trace calls t2.
# Operations 1 to 2 of 306. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a16_17 * b17;
t2 = b16 - t1;

{
  b16 in [0, 7] /\
  a16_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t2 in [-49, 7]
}
