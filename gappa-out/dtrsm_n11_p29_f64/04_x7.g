# dtrsm_n11_p29_f64: the unknown x7, which the trace calls t12.
# Operations 7 to 12 of 110. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a7_8 * t6;
t8 = b7 - t7;
t9 = a7_9 * t2;
t10 = t8 - t9;
t11 = a7_10 * b10;
t12 = t10 - t11;

{
  b7 in [0, 28] /\
  a7_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a7_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a7_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t12 in [-617008, 65884]
}
