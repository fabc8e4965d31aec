# dtrsm_n20_p6_f64: the unknown x14, which the trace calls t30.
# Operations 21 to 30 of 380. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a14_15 * t20;
t22 = b14 - t21;
t23 = a14_16 * t12;
t24 = t22 - t23;
t25 = a14_17 * t6;
t26 = t24 - t25;
t27 = a14_18 * t2;
t28 = t26 - t27;
t29 = a14_19 * b19;
t30 = t28 - t29;

{
  b14 in [0, 5] /\
  a14_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a14_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a14_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a14_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a14_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t30 in [-22000, 16880]
}
