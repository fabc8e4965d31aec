# dtrsm_n8_p99_f64: the unknown x2, which the trace calls t30.
# Operations 21 to 30 of 56. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a2_3 * t20;
t22 = b2 - t21;
t23 = a2_4 * t12;
t24 = t22 - t23;
t25 = a2_5 * t6;
t26 = t24 - t25;
t27 = a2_6 * t2;
t28 = t26 - t27;
t29 = a2_7 * b7;
t30 = t28 - t29;

{
  b2 in [0, 98] /\
  a2_3 in [0, 98] /\
  t20 in [-368985680, 9044855218] /\  # x3, by 05_x3.g
  a2_4 in [0, 98] /\
  t12 in [-92265628, 2823674] /\  # x4, by 04_x4.g
  a2_5 in [0, 98] /\
  t6 in [-19208, 941290] /\  # x5, by 03_x5.g
  a2_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a2_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t30 in [-886764797044, 45205451858]
}
