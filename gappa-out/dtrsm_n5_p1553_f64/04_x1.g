# dtrsm_n5_p1553_f64: the unknown x1, which the trace calls t12.
# Operations 7 to 12 of 20. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a1_2 * t6;
t8 = b1 - t7;
t9 = a1_3 * t2;
t10 = t8 - t9;
t11 = a1_4 * b4;
t12 = t10 - t11;

{
  b1 in [0, 1552] /\
  a1_2 in [0, 1552] /\
  t6 in [-4817408, 3738310160] /\  # x2, by 03_x2.g
  a1_3 in [0, 1552] /\
  t2 in [-2408704, 1552] /\  # x3, by 02_x3.g
  a1_4 in [0, 1552] /\
  b4 in [0, 1552] ->  # x4
  t12 in [-5801862185728, 11214927376]
}
