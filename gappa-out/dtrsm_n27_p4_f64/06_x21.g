# dtrsm_n27_p4_f64: the unknown x21, which the trace calls t30.
# Operations 21 to 30 of 702. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a21_22 * t20;
t22 = b21 - t21;
t23 = a21_23 * t12;
t24 = t22 - t23;
t25 = a21_24 * t6;
t26 = t24 - t25;
t27 = a21_25 * t2;
t28 = t26 - t27;
t29 = a21_26 * b26;
t30 = t28 - t29;

{
  b21 in [0, 3] /\
  a21_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a21_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a21_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a21_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a21_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t30 in [-1584, 1488]
}
