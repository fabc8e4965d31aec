# dtrsm_n17_p9_f64: the unknown x14, which the trace calls t6.
# Operations 3 to 6 of 272. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a14_15 * t2;
t4 = b14 - t3;
t5 = a14_16 * b16;
t6 = t4 - t5;

{
  b14 in [0, 8] /\
  a14_15 in [0, 8] /\
  t2 in [-64, 8] /\  # x15, by 02_x15.g
  a14_16 in [0, 8] /\
  b16 in [0, 8] ->  # x16
  t6 in [-128, 520]
}
