# dtrsm_n6_p457_f64: the unknown x4, which the trace calls t2.
# Operations 1 to 2 of 30. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a4_5 * b5;
t2 = b4 - t1;

{
  b4 in [0, 456] /\
  a4_5 in [0, 456] /\
  b5 in [0, 456] ->  # x5
  t2 in [-207936, 456]
}
