# dtrsm_n17_p9_f64: the unknown x15, which the trace calls t2.
# Operations 1 to 2 of 272. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a15_16 * b16;
t2 = b15 - t1;

{
  b15 in [0, 8] /\
  a15_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t2 in [-64, 8]
}
