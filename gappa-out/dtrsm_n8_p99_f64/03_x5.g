# dtrsm_n8_p99_f64: the unknown x5, which the trace calls t6.
# Operations 3 to 6 of 56. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a5_6 * t2;
t4 = b5 - t3;
t5 = a5_7 * b7;
t6 = t4 - t5;

{
  b5 in [0, 98] /\
  a5_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a5_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t6 in [-19208, 941290]
}
