# dtrsm_n16_p10_f64: the unknown x13, which the trace calls t6.
# Operations 3 to 6 of 240. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a13_14 * t2;
t4 = b13 - t3;
t5 = a13_15 * b15;
t6 = t4 - t5;

{
  b13 in [0, 9] /\
  a13_14 in [0, 9] /\
  t2 in [-81, 9] /\  # x14, by 02_x14.g
  a13_15 in [0, 9] /\
  b15 in [0, 9] ->  # x15
  t6 in [-162, 738]
}
