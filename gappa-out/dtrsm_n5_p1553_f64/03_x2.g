# dtrsm_n5_p1553_f64: the unknown x2, which the trace calls t6.
# Operations 3 to 6 of 20. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a2_3 * t2;
t4 = b2 - t3;
t5 = a2_4 * b4;
t6 = t4 - t5;

{
  b2 in [0, 1552] /\
  a2_3 in [0, 1552] /\
  t2 in [-2408704, 1552] /\  # x3, by 02_x3.g
  a2_4 in [0, 1552] /\
  b4 in [0, 1552] ->  # x4
  t6 in [-4817408, 3738310160]
}
