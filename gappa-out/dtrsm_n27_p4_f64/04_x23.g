# dtrsm_n27_p4_f64: the unknown x23, which the trace calls t12.
# Operations 7 to 12 of 702. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a23_24 * t6;
t8 = b23 - t7;
t9 = a23_25 * t2;
t10 = t8 - t9;
t11 = a23_26 * b26;
t12 = t10 - t11;

{
  b23 in [0, 3] /\
  a23_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a23_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a23_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t12 in [-108, 84]
}
