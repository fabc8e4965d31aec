# dtrsm_n14_p14_f64: the unknown x11, which the trace calls t6.
# Operations 3 to 6 of 182. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a11_12 * t2;
t4 = b11 - t3;
t5 = a11_13 * b13;
t6 = t4 - t5;

{
  b11 in [0, 13] /\
  a11_12 in [0, 13] /\
  t2 in [-169, 13] /\  # x12, by 02_x12.g
  a11_13 in [0, 13] /\
  b13 in [0, 13] ->  # x13
  t6 in [-338, 2210]
}
