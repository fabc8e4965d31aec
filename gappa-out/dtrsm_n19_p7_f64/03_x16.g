# dtrsm_n19_p7_f64: the unknown x16, which the trace calls t6.
# Operations 3 to 6 of 342. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a16_17 * t2;
t4 = b16 - t3;
t5 = a16_18 * b18;
t6 = t4 - t5;

{
  b16 in [0, 6] /\
  a16_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a16_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t6 in [-72, 222]
}
