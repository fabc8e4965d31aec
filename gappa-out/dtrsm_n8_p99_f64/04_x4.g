# dtrsm_n8_p99_f64: the unknown x4, which the trace calls t12.
# Operations 7 to 12 of 56. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a4_5 * t6;
t8 = b4 - t7;
t9 = a4_6 * t2;
t10 = t8 - t9;
t11 = a4_7 * b7;
t12 = t10 - t11;

{
  b4 in [0, 98] /\
  a4_5 in [0, 98] /\
  t6 in [-19208, 941290] /\  # x5, by 03_x5.g
  a4_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a4_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t12 in [-92265628, 2823674]
}
