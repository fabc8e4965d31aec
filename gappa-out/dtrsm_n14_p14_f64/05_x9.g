# dtrsm_n14_p14_f64: the unknown x9, which the trace calls t20.
# Operations 13 to 20 of 182. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a9_10 * t12;
t14 = b9 - t13;
t15 = a9_11 * t6;
t16 = t14 - t15;
t17 = a9_12 * t2;
t18 = t16 - t17;
t19 = a9_13 * b13;
t20 = t18 - t19;

{
  b9 in [0, 13] /\
  a9_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a9_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a9_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a9_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t20 in [-114920, 384488]
}
