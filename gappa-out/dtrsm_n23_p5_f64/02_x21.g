# dtrsm_n23_p5_f64: the unknown x21, which the trace calls t2.
# Operations 1 to 2 of 506. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a21_22 * b22;
t2 = b21 - t1;

{
  b21 in [0, 4] /\
  a21_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t2 in [-16, 4]
}
