# dtrsm_n12_p22_f64: the unknown x7, which the trace calls t20.
# Operations 13 to 20 of 132. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a7_8 * t12;
t14 = b7 - t13;
t15 = a7_9 * t6;
t16 = t14 - t15;
t17 = a7_10 * t2;
t18 = t16 - t17;
t19 = a7_11 * b11;
t20 = t18 - t19;

{
  b7 in [0, 21] /\
  a7_8 in [0, 21] /\
  t12 in [-195804, 27804] /\  # x8, by 04_x8.g
  a7_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a7_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a7_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t20 in [-779688, 4139688]
}
