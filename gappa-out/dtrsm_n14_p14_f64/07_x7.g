# dtrsm_n14_p14_f64: the unknown x7, which the trace calls t42.
# Operations 31 to 42 of 182. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a7_8 * t30;
t32 = b7 - t31;
t33 = a7_9 * t20;
t34 = t32 - t33;
t35 = a7_10 * t12;
t36 = t34 - t35;
t37 = a7_11 * t6;
t38 = t36 - t37;
t39 = a7_12 * t2;
t40 = t38 - t39;
t41 = a7_13 * b13;
t42 = t40 - t41;

{
  b7 in [0, 13] /\
  a7_8 in [0, 13] /\
  t30 in [-5113264, 1878448] /\  # x8, by 06_x8.g
  a7_9 in [0, 13] /\
  t20 in [-114920, 384488] /\  # x9, by 05_x9.g
  a7_10 in [0, 13] /\
  t12 in [-29068, 6604] /\  # x10, by 04_x10.g
  a7_11 in [0, 13] /\
  t6 in [-338, 2210] /\  # x11, by 03_x11.g
  a7_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a7_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t42 in [-29533088, 68350880]
}
