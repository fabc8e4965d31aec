# dtrsm_n10_p40_f64: the unknown x8, which the trace calls t2.
# Operations 1 to 2 of 90. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a8_9 * b9;
t2 = b8 - t1;

{
  b8 in [0, 39] /\
  a8_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t2 in [-1521, 39]
}
