# dtrsm_n17_p9_f64: the unknown x10, which the trace calls t42.
# Operations 31 to 42 of 272. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a10_11 * t30;
t32 = b10 - t31;
t33 = a10_12 * t20;
t34 = t32 - t33;
t35 = a10_13 * t12;
t36 = t34 - t35;
t37 = a10_14 * t6;
t38 = t36 - t37;
t39 = a10_15 * t2;
t40 = t38 - t39;
t41 = a10_16 * b16;
t42 = t40 - t41;

{
  b10 in [0, 8] /\
  a10_11 in [0, 8] /\
  t30 in [-303424, 168968] /\  # x11, by 06_x11.g
  a10_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a10_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a10_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a10_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a10_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t42 in [-1655168, 2596360]
}
