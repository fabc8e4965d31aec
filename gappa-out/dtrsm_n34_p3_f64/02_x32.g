# dtrsm_n34_p3_f64: the unknown x32, which the trace calls t2.
# Operations 1 to 2 of 1122. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a32_33 * b33;
t2 = b32 - t1;

{
  b32 in [0, 2] /\
  a32_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t2 in [-4, 2]
}
