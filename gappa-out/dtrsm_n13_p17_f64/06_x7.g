# dtrsm_n13_p17_f64: the unknown x7, which the trace calls t30.
# Operations 21 to 30 of 156. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a7_8 * t20;
t22 = b7 - t21;
t23 = a7_9 * t12;
t24 = t22 - t23;
t25 = a7_10 * t6;
t26 = t24 - t25;
t27 = a7_11 * t2;
t28 = t26 - t27;
t29 = a7_12 * b12;
t30 = t28 - t29;

{
  b7 in [0, 16] /\
  a7_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a7_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a7_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a7_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a7_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t30 in [-17433856, 5283856]
}
