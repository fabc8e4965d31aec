# dtrsm_n54_p2_f64: the unknown x52, which the trace calls t2.
# Operations 1 to 2 of 2862. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a52_53 * b53;
t2 = b52 - t1;

{
  b52 in [0, 1] /\
  a52_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t2 in [-1, 1]
}
