# dtrsm_n6_p457_f64: the unknown x2, which the trace calls t12.
# Operations 7 to 12 of 30. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a2_3 * t6;
t8 = b2 - t7;
t9 = a2_4 * t2;
t10 = t8 - t9;
t11 = a2_5 * b5;
t12 = t10 - t11;

{
  b2 in [0, 456] /\
  a2_3 in [0, 456] /\
  t6 in [-415872, 94819272] /\  # x3, by 03_x3.g
  a2_4 in [0, 456] /\
  t2 in [-207936, 456] /\  # x4, by 02_x4.g
  a2_5 in [0, 456] /\
  b5 in [0, 456] ->  # x5
  t12 in [-43238003904, 284456904]
}
