# dtrsm_n15_p12_f64: the unknown x13, which the trace calls t2.
# Operations 1 to 2 of 210. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a13_14 * b14;
t2 = b13 - t1;

{
  b13 in [0, 11] /\
  a13_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t2 in [-121, 11]
}
