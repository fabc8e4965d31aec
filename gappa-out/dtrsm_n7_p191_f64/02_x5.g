# dtrsm_n7_p191_f64: the unknown x5, which the trace calls t2.
# Operations 1 to 2 of 42. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a5_6 * b6;
t2 = b5 - t1;

{
  b5 in [0, 190] /\
  a5_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t2 in [-36100, 190]
}
