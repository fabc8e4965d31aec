# dtrsm_n19_p7_f64: the unknown x13, which the trace calls t30.
# Operations 21 to 30 of 342. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a13_14 * t20;
t22 = b13 - t21;
t23 = a13_15 * t12;
t24 = t22 - t23;
t25 = a13_16 * t6;
t26 = t24 - t25;
t27 = a13_17 * t2;
t28 = t26 - t27;
t29 = a13_18 * b18;
t30 = t28 - t29;

{
  b13 in [0, 6] /\
  a13_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a13_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a13_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a13_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a13_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t30 in [-59796, 41046]
}
