# dtrsm_n9_p60_f64: the unknown x5, which the trace calls t12.
# Operations 7 to 12 of 72. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a5_6 * t6;
t8 = b5 - t7;
t9 = a5_7 * t2;
t10 = t8 - t9;
t11 = a5_8 * b8;
t12 = t10 - t11;

{
  b5 in [0, 59] /\
  a5_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a5_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a5_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t12 in [-12127804, 616196]
}
