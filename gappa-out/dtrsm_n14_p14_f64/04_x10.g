# dtrsm_n14_p14_f64: the unknown x10, which the trace calls t12.
# Operations 7 to 12 of 182. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a10_11 * t6;
t8 = b10 - t7;
t9 = a10_12 * t2;
t10 = t8 - t9;
t11 = a10_13 * b13;
t12 = t10 - t11;

{
  b10 in [0, 13] /\
  a10_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a10_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a10_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t12 in [-29068, 6604]
}
