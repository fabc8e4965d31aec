# dtrsm_n20_p6_f64: the unknown x13, which the trace calls t42.
# Operations 31 to 42 of 380. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a13_14 * t30;
t32 = b13 - t31;
t33 = a13_15 * t20;
t34 = t32 - t33;
t35 = a13_16 * t12;
t36 = t34 - t35;
t37 = a13_17 * t6;
t38 = t36 - t37;
t39 = a13_18 * t2;
t40 = t38 - t39;
t41 = a13_19 * b19;
t42 = t40 - t41;

{
  b13 in [0, 5] /\
  a13_14 in [0, 5] /\
  t30 in [-22000, 16880] /\  # x14, by 06_x14.g
  a13_15 in [0, 5] /\
  t20 in [-2600, 3880] /\  # x15, by 05_x15.g
  a13_16 in [0, 5] /\
  t12 in [-700, 380] /\  # x16, by 04_x16.g
  a13_17 in [0, 5] /\
  t6 in [-50, 130] /\  # x17, by 03_x17.g
  a13_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a13_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t42 in [-106400, 126880]
}
