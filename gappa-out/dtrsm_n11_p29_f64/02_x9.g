# dtrsm_n11_p29_f64: the unknown x9, which the trace calls t2.
# Operations 1 to 2 of 110. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a9_10 * b10;
t2 = b9 - t1;

{
  b9 in [0, 28] /\
  a9_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t2 in [-784, 28]
}
