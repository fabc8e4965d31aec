# dtrsm_n4_p9742_f64: the unknown x0, which the trace calls t12.
# Operations 7 to 12 of 12. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a0_1 * t6;
t8 = b0 - t7;
t9 = a0_2 * t2;
t10 = t8 - t9;
t11 = a0_3 * b3;
t12 = t10 - t11;

{
  b0 in [0, 9741] /\
  a0_1 in [0, 9741] /\
  t6 in [-189774162, 924295065762] /\  # x1, by 03_x1.g
  a0_2 in [0, 9741] /\
  t2 in [-94887081, 9741] /\  # x2, by 02_x2.g
  a0_3 in [0, 9741] /\
  b3 in [0, 9741] ->  # x3
  t12 in [-9003558425361804, 2772885177804]
}
