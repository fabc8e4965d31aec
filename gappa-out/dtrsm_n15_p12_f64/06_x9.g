# dtrsm_n15_p12_f64: the unknown x9, which the trace calls t30.
# Operations 21 to 30 of 210. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a9_10 * t20;
t22 = b9 - t21;
t23 = a9_11 * t12;
t24 = t22 - t23;
t25 = a9_12 * t6;
t26 = t24 - t25;
t27 = a9_13 * t2;
t28 = t26 - t27;
t29 = a9_14 * b14;
t30 = t28 - t29;

{
  b9 in [0, 11] /\
  a9_10 in [0, 11] /\
  t20 in [-59048, 169048] /\  # x10, by 05_x10.g
  a9_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a9_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a9_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a9_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t30 in [-1918576, 818576]
}
