# dtrsm_n20_p6_f64: the unknown x16, which the trace calls t12.
# Operations 7 to 12 of 380. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a16_17 * t6;
t8 = b16 - t7;
t9 = a16_18 * t2;
t10 = t8 - t9;
t11 = a16_19 * b19;
t12 = t10 - t11;

{
  b16 in [0, 5] /\
  a16_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a16_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a16_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t12 in [-700, 380]
}
