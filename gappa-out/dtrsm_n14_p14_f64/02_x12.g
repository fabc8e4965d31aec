# dtrsm_n14_p14_f64: the unknown x12, which the trace calls t2.
# Operations 1 to 2 of 182. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a12_13 * b13;
t2 = b12 - t1;

{
  b12 in [0, 13] /\
  a12_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t2 in [-169, 13]
}
