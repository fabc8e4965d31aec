# dtrsm_n17_p9_f64: the unknown x13, which the trace calls t12.
# Operations 7 to 12 of 272. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a13_14 * t6;
t8 = b13 - t7;
t9 = a13_15 * t2;
t10 = t8 - t9;
t11 = a13_16 * b16;
t12 = t10 - t11;

{
  b13 in [0, 8] /\
  a13_14 in [0, 8] /\
  t6 in [-128, 520] /\  # x14, by 03_x14.g
  a13_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a13_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t12 in [-4288, 1544]
}
