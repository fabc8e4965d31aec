# dtrsm_n9_p60_f64: the unknown x6, which the trace calls t6.
# Operations 3 to 6 of 72. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a6_7 * t2;
t4 = b6 - t3;
t5 = a6_8 * b8;
t6 = t4 - t5;

{
  b6 in [0, 59] /\
  a6_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a6_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t6 in [-6962, 205438]
}
