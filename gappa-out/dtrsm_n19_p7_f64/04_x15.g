# dtrsm_n19_p7_f64: the unknown x15, which the trace calls t12.
# Operations 7 to 12 of 342. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a15_16 * t6;
t8 = b15 - t7;
t9 = a15_17 * t2;
t10 = t8 - t9;
t11 = a15_18 * b18;
t12 = t10 - t11;

{
  b15 in [0, 6] /\
  a15_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a15_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a15_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t12 in [-1404, 654]
}
