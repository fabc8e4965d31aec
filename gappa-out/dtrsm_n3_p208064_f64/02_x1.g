# dtrsm_n3_p208064_f64: the unknown x1, which the trace calls t2.
# Operations 1 to 2 of 6. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a1_2 * b2;
t2 = b1 - t1;

{
  b1 in [0, 208063] /\
  a1_2 in [0, 208063] /\
  b2 in [0, 208063] ->  # x2
  t2 in [-43290211969, 208063]
}
