# dtrsm_n14_p14_f64: the unknown x8, which the trace calls t30.
# Operations 21 to 30 of 182. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a8_9 * t20;
t22 = b8 - t21;
t23 = a8_10 * t12;
t24 = t22 - t23;
t25 = a8_11 * t6;
t26 = t24 - t25;
t27 = a8_12 * t2;
t28 = t26 - t27;
t29 = a8_13 * b13;
t30 = t28 - t29;

{
  b8 in [0, 13] /\
  a8_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a8_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a8_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a8_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a8_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t30 in [-5113264, 1878448]
}
