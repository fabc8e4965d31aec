# dtrsm_n8_p99_f64: the unknown x6, which the trace calls t2.
# Operations 1 to 2 of 56. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a6_7 * b7;
t2 = b6 - t1;

{
  b6 in [0, 98] /\
  a6_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t2 in [-9604, 98]
}
