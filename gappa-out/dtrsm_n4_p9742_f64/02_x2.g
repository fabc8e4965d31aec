# dtrsm_n4_p9742_f64: the unknown x2, which the trace calls t2.
# Operations 1 to 2 of 12. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a2_3 * b3;
t2 = b2 - t1;

{
  b2 in [0, 9741] /\
  a2_3 in [0, 9741] /\
  b3 in [0, 9741] ->  # x3
  t2 in [-94887081, 9741]
}
