# dtrsm_n6_p457_f64: the unknown x0, which the trace calls t30.
# Operations 21 to 30 of 30. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a0_1 * t20;
t22 = b0 - t21;
t23 = a0_2 * t12;
t24 = t22 - t23;
t25 = a0_3 * t6;
t26 = t24 - t25;
t27 = a0_4 * t2;
t28 = t26 - t27;
t29 = a0_5 * b5;
t30 = t28 - t29;

{
  b0 in [0, 456] /\
  a0_1 in [0, 456] /\
  t20 in [-172950352128, 19716814237128] /\  # x1, by 05_x1.g
  a0_2 in [0, 456] /\
  t12 in [-43238003904, 284456904] /\  # x2, by 04_x2.g
  a0_3 in [0, 456] /\
  t6 in [-415872, 94819272] /\  # x3, by 03_x3.g
  a0_4 in [0, 456] /\
  t2 in [-207936, 456] /\  # x4, by 02_x4.g
  a0_5 in [0, 456] /\
  b5 in [0, 456] ->  # x5
  t30 in [-8991040242482496, 98582174807496]
}
