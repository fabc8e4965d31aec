# dtrsm_n19_p7_f64: the unknown x12, which the trace calls t42.
# Operations 31 to 42 of 342. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a12_13 * t30;
t32 = b12 - t31;
t33 = a12_14 * t20;
t34 = t32 - t33;
t35 = a12_15 * t12;
t36 = t34 - t35;
t37 = a12_16 * t6;
t38 = t36 - t37;
t39 = a12_17 * t2;
t40 = t38 - t39;
t41 = a12_18 * b18;
t42 = t40 - t41;

{
  b12 in [0, 6] /\
  a12_13 in [0, 6] /\
  t30 in [-59796, 41046] /\  # x13, by 06_x13.g
  a12_14 in [0, 6] /\
  t20 in [-5328, 9078] /\  # x14, by 05_x14.g
  a12_15 in [0, 6] /\
  t12 in [-1404, 654] /\  # x15, by 04_x15.g
  a12_16 in [0, 6] /\
  t6 in [-72, 222] /\  # x16, by 03_x16.g
  a12_17 in [0, 6] /\
  t2 in [-36, 6] /\  # x17, by 02_x17.g
  a12_18 in [0, 6] /\
  b18 in [0, 6] ->  # x18
  t42 in [-306072, 399822]
}
