# dtrsm_n15_p12_f64: the unknown x12, which the trace calls t6.
# Operations 3 to 6 of 210. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a12_13 * t2;
t4 = b12 - t3;
t5 = a12_14 * b14;
t6 = t4 - t5;

{
  b12 in [0, 11] /\
  a12_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a12_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t6 in [-242, 1342]
}
