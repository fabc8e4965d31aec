# dtrsm_n12_p22_f64: the unknown x8, which the trace calls t12.
# Operations 7 to 12 of 132. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a8_9 * t6;
t8 = b8 - t7;
t9 = a8_10 * t2;
t10 = t8 - t9;
t11 = a8_11 * b11;
t12 = t10 - t11;

{
  b8 in [0, 21] /\
  a8_9 in [0, 21] /\
  t6 in [-882, 9282] /\  # x9, by 03_x9.g
  a8_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a8_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t12 in [-195804, 27804]
}
