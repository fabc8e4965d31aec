# dtrsm_n3_p208064_f64: the unknown x0, which the trace calls t6.
# Operations 3 to 6 of 6. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a0_1 * t2;
t4 = b0 - t3;
t5 = a0_2 * b2;
t6 = t4 - t5;

{
  b0 in [0, 208063] /\
  a0_1 in [0, 208063] /\
  t2 in [-43290211969, 208063] /\  # x1, by 02_x1.g
  a0_2 in [0, 208063] /\
  b2 in [0, 208063] ->  # x2
  t6 in [-86580423938, 9007091373114110]
}
