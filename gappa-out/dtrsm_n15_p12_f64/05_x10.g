# dtrsm_n15_p12_f64: the unknown x10, which the trace calls t20.
# Operations 13 to 20 of 210. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a10_11 * t12;
t14 = b10 - t13;
t15 = a10_12 * t6;
t16 = t14 - t15;
t17 = a10_13 * t2;
t18 = t16 - t17;
t19 = a10_14 * b14;
t20 = t18 - t19;

{
  b10 in [0, 11] /\
  a10_11 in [0, 11] /\
  t12 in [-15004, 4004] /\  # x11, by 04_x11.g
  a10_12 in [0, 11] /\
  t6 in [-242, 1342] /\  # x12, by 03_x12.g
  a10_13 in [0, 11] /\
  t2 in [-121, 11] /\  # x13, by 02_x13.g
  a10_14 in [0, 11] /\
  b14 in [0, 11] ->  # x14
  t20 in [-59048, 169048]
}
