# dtrsm_n13_p17_f64: the unknown x9, which the trace calls t12.
# Operations 7 to 12 of 156. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a9_10 * t6;
t8 = b9 - t7;
t9 = a9_11 * t2;
t10 = t8 - t9;
t11 = a9_12 * b12;
t12 = t10 - t11;

{
  b9 in [0, 16] /\
  a9_10 in [0, 16] /\
  t6 in [-512, 4112] /\  # x10, by 03_x10.g
  a9_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a9_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t12 in [-66304, 12304]
}
