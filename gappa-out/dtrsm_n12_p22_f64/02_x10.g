# dtrsm_n12_p22_f64: the unknown x10, which the trace calls t2.
# Operations 1 to 2 of 132. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a10_11 * b11;
t2 = b10 - t1;

{
  b10 in [0, 21] /\
  a10_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t2 in [-441, 21]
}
