# dtrsm_n15_p12_f64: the unknown x11, which the trace calls t12.
# Operations 7 to 12 of 210. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a11_12 * t6;
t8 = b11 - t7;
t9 = a11_13 * t2;
t10 = t8 - t9;
t11 = a11_14 * b14;
t12 = t10 - t11;

{
  b11 in [0, 11] /\
  a11_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a11_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a11_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t12 in [-15004, 4004]
}
