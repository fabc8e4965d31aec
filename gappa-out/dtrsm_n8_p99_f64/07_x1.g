# dtrsm_n8_p99_f64: the unknown x1, which the trace calls t42.
# Operations 31 to 42 of 56. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a1_2 * t30;
t32 = b1 - t31;
t33 = a1_3 * t20;
t34 = t32 - t33;
t35 = a1_4 * t12;
t36 = t34 - t35;
t37 = a1_5 * t6;
t38 = t36 - t37;
t39 = a1_6 * t2;
t40 = t38 - t39;
t41 = a1_7 * b7;
t42 = t40 - t41;

{
  b1 in [0, 98] /\
  a1_2 in [0, 98] /\
  t30 in [-886764797044, 45205451858] /\  # x2, by 06_x2.g
  a1_3 in [0, 98] /\
  t20 in [-368985680, 9044855218] /\  # x3, by 05_x3.g
  a1_4 in [0, 98] /\
  t12 in [-92265628, 2823674] /\  # x4, by 04_x4.g
  a1_5 in [0, 98] /\
  t6 in [-19208, 941290] /\  # x5, by 03_x5.g
  a1_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a1_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t42 in [-5316899079128, 86948155562170]
}
