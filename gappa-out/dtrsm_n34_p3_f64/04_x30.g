# dtrsm_n34_p3_f64: the unknown x30, which the trace calls t12.
# Operations 7 to 12 of 1122. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a30_31 * t6;
t8 = b30 - t7;
t9 = a30_32 * t2;
t10 = t8 - t9;
t11 = a30_33 * b33;
t12 = t10 - t11;

{
  b30 in [0, 2] /\
  a30_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a30_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a30_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t12 in [-28, 26]
}
