# dtrsm_n9_p60_f64: the unknown x7, which the trace calls t2.
# Operations 1 to 2 of 72. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a7_8 * b8;
t2 = b7 - t1;

{
  b7 in [0, 59] /\
  a7_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t2 in [-3481, 59]
}
