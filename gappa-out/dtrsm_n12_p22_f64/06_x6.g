# dtrsm_n12_p22_f64: the unknown x6, which the trace calls t30.
# Operations 21 to 30 of 132. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a6_7 * t20;
t22 = b6 - t21;
t23 = a6_8 * t12;
t24 = t22 - t23;
t25 = a6_9 * t6;
t26 = t24 - t25;
t27 = a6_10 * t2;
t28 = t26 - t27;
t29 = a6_11 * b11;
t30 = t28 - t29;

{
  b6 in [0, 21] /\
  a6_7 in [0, 21] /\
  t20 in [-779688, 4139688] /\  # x7, by 05_x7.g
  a6_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a6_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a6_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a6_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t30 in [-87713136, 20513136]
}
