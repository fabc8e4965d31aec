# dtrsm_n17_p9_f64: the unknown x11, which the trace calls t30.
# Operations 21 to 30 of 272. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a11_12 * t20;
t22 = b11 - t21;
t23 = a11_13 * t12;
t24 = t22 - t23;
t25 = a11_14 * t6;
t26 = t24 - t25;
t27 = a11_15 * t2;
t28 = t26 - t27;
t29 = a11_16 * b16;
t30 = t28 - t29;

{
  b11 in [0, 8] /\
  a11_12 in [0, 8] /\
  t20 in [-16640, 35848] /\  # x12, by 05_x12.g
  a11_13 in [0, 8] /\
  t12 in [-4288, 1544] /\  # x13, by 04_x13.g
  a11_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a11_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a11_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t30 in [-303424, 168968]
}
