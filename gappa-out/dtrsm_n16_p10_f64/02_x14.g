# dtrsm_n16_p10_f64: the unknown x14, which the trace calls t2.
# Operations 1 to 2 of 240. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a14_15 * b15;
t2 = b14 - t1;

{
  b14 in [0, 9] /\
  a14_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t2 in [-81, 9]
}
