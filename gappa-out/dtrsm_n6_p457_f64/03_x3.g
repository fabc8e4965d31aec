# dtrsm_n6_p457_f64: the unknown x3, which the trace calls t6.
# Operations 3 to 6 of 30. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a3_4 * t2;
t4 = b3 - t3;
t5 = a3_5 * b5;
t6 = t4 - t5;

{
  b3 in [0, 456] /\
  a3_4 in [0, 456] /\
  t2 in [-207936, 456] /\  # x4, by 02_x4.g
  a3_5 in [0, 456] /\
  b5 in [0, 456] ->  # x5
  t6 in [-415872, 94819272]
}
