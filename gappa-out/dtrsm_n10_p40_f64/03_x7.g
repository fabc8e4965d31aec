# dtrsm_n10_p40_f64: the unknown x7, which the trace calls t6.
# Operations 3 to 6 of 90. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a7_8 * t2;
t4 = b7 - t3;
t5 = a7_9 * b9;
t6 = t4 - t5;

{
  b7 in [0, 39] /\
  a7_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a7_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t6 in [-3042, 59358]
}
