# dtrsm_n16_p10_f64: the unknown x9, which the trace calls t42.
# Operations 31 to 42 of 240. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a9_10 * t30;
t32 = b9 - t31;
t33 = a9_11 * t20;
t34 = t32 - t33;
t35 = a9_12 * t12;
t36 = t34 - t35;
t37 = a9_13 * t6;
t38 = t36 - t37;
t39 = a9_14 * t2;
t40 = t38 - t39;
t41 = a9_15 * b15;
t42 = t40 - t41;

{
  b9 in [0, 9] /\
  a9_10 in [0, 9] /\
  t30 in [-597456, 302544] /\  # x10, by 06_x10.g
  a9_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a9_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a9_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a9_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a9_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t42 in [-3320352, 5679648]
}
