# dtrsm_n13_p17_f64: the unknown x6, which the trace calls t42.
# Operations 31 to 42 of 156. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a6_7 * t30;
t32 = b6 - t31;
t33 = a6_8 * t20;
t34 = t32 - t33;
t35 = a6_9 * t12;
t36 = t34 - t35;
t37 = a6_10 * t6;
t38 = t36 - t37;
t39 = a6_11 * t2;
t40 = t38 - t39;
t41 = a6_12 * b12;
t42 = t40 - t41;

{
  b6 in [0, 16] /\
  a6_7 in [0, 16] /\
  t30 in [-17433856, 5283856] /\  # x7, by 06_x7.g
  a6_8 in [0, 16] /\
  t20 in [-263168, 1073168] /\  # x8, by 05_x8.g
  a6_9 in [0, 16] /\
  t12 in [-66304, 12304] /\  # x9, by 04_x9.g
  a6_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a6_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a6_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t42 in [-101975552, 284225552]
}
