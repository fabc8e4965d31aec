# dtrsm_n20_p6_f64: the unknown x18, which the trace calls t2.
# Operations 1 to 2 of 380. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a18_19 * b19;
t2 = b18 - t1;

{
  b18 in [0, 5] /\
  a18_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t2 in [-25, 5]
}
