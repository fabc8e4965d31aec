# dtrsm_n4_p9742_f64: the unknown x1, which the trace calls t6.
# Operations 3 to 6 of 12. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a1_2 * t2;
t4 = b1 - t3;
t5 = a1_3 * b3;
t6 = t4 - t5;

{
  b1 in [0, 9741] /\
  a1_2 in [0, 9741] /\
  t2 in [-94887081, 9741] /\  # x2, by 02_x2.g
  a1_3 in [0, 9741] /\
  b3 in [0, 9741] ->  # x3
  t6 in [-189774162, 924295065762]
}
