# dtrsm_n27_p4_f64: the unknown x22, which the trace calls t20.
# Operations 13 to 20 of 702. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a22_23 * t12;
t14 = b22 - t13;
t15 = a22_24 * t6;
t16 = t14 - t15;
t17 = a22_25 * t2;
t18 = t16 - t17;
t19 = a22_26 * b26;
t20 = t18 - t19;

{
  b22 in [0, 3] /\
  a22_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a22_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a22_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a22_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t20 in [-360, 408]
}
