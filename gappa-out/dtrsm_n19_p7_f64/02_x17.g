# dtrsm_n19_p7_f64: the unknown x17, which the trace calls t2.
# Operations 1 to 2 of 342. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a17_18 * b18;
t2 = b17 - t1;

{
  b17 in [0, 6] /\
  a17_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t2 in [-36, 6]
}
