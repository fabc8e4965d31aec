# dtrsm_n13_p17_f64: the unknown x11, which the trace calls t2.
# Operations 1 to 2 of 156. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a11_12 * b12;
t2 = b11 - t1;

{
  b11 in [0, 16] /\
  a11_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t2 in [-256, 16]
}
