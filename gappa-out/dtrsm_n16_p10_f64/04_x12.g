# dtrsm_n16_p10_f64: the unknown x12, which the trace calls t12.
# Operations 7 to 12 of 240. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a12_13 * t6;
t8 = b12 - t7;
t9 = a12_14 * t2;
t10 = t8 - t9;
t11 = a12_15 * b15;
t12 = t10 - t11;

{
  b12 in [0, 9] /\
  a12_13 in [0, 9] /\
  t6 in [-162, 738] /\  # x13, by 03_x13.g
  a12_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a12_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t12 in [-6804, 2196]
}
