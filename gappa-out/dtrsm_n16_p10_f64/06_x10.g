# dtrsm_n16_p10_f64: the unknown x10, which the trace calls t30.
# Operations 21 to 30 of 240. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a10_11 * t20;
t22 = b10 - t21;
t23 = a10_12 * t12;
t24 = t22 - t23;
t25 = a10_13 * t6;
t26 = t24 - t25;
t27 = a10_14 * t2;
t28 = t26 - t27;
t29 = a10_15 * b15;
t30 = t28 - t29;

{
  b10 in [0, 9] /\
  a10_11 in [0, 9] /\
  t20 in [-26568, 63432] /\  # x11, by 05_x11.g
  a10_12 in [0, 9] /\
  t12 in [-6804, 2196] /\  # x12, by 04_x12.g
  a10_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a10_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a10_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t30 in [-597456, 302544]
}
