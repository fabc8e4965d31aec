# dtrsm_n27_p4_f64: the unknown x25, which the trace calls t2.
# Operations 1 to 2 of 702. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a25_26 * b26;
t2 = b25 - t1;

{
  b25 in [0, 3] /\
  a25_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t2 in [-9, 3]
}
