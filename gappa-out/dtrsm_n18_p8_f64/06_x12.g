# dtrsm_n18_p8_f64: the unknown x12, which the trace calls t30.
# Operations 21 to 30 of 306. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a12_13 * t20;
t22 = b12 - t21;
t23 = a12_14 * t12;
t24 = t22 - t23;
t25 = a12_15 * t6;
t26 = t24 - t25;
t27 = a12_16 * t2;
t28 = t26 - t27;
t29 = a12_17 * b17;
t30 = t28 - t29;

{
  b12 in [0, 7] /\
  a12_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a12_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a12_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a12_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a12_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t30 in [-141904, 87472]
}
