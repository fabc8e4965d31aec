# dtrsm_n34_p3_f64: the unknown x31, which the trace calls t6.
# Operations 3 to 6 of 1122. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a31_32 * t2;
t4 = b31 - t3;
t5 = a31_33 * b33;
t6 = t4 - t5;

{
  b31 in [0, 2] /\
  a31_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a31_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t6 in [-8, 10]
}
