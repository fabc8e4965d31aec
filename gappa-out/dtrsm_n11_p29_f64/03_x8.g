# dtrsm_n11_p29_f64: the unknown x8, which the trace calls t6.
# Operations 3 to 6 of 110. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a8_9 * t2;
t4 = b8 - t3;
t5 = a8_10 * b10;
t6 = t4 - t5;

{
  b8 in [0, 28] /\
  a8_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a8_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t6 in [-1568, 21980]
}
