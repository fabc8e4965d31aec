# dtrsm_n8_p99_f64: the unknown x0, which the trace calls t56.
# Operations 43 to 56 of 56. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a0_1 * t42;
t44 = b0 - t43;
t45 = a0_2 * t30;
t46 = t44 - t45;
t47 = a0_3 * t20;
t48 = t46 - t47;
t49 = a0_4 * t12;
t50 = t48 - t49;
t51 = a0_5 * t6;
t52 = t50 - t51;
t53 = a0_6 * t2;
t54 = t52 - t53;
t55 = a0_7 * b7;
t56 = t54 - t55;

{
  b0 in [0, 98] /\
  a0_1 in [0, 98] /\
  t42 in [-5316899079128, 86948155562170] /\  # x1, by 07_x1.g
  a0_2 in [0, 98] /\
  t30 in [-886764797044, 45205451858] /\  # x2, by 06_x2.g
  a0_3 in [0, 98] /\
  t20 in [-368985680, 9044855218] /\  # x3, by 05_x3.g
  a0_4 in [0, 98] /\
  t12 in [-92265628, 2823674] /\  # x4, by 04_x4.g
  a0_5 in [0, 98] /\
  t6 in [-19208, 941290] /\  # x5, by 03_x5.g
  a0_6 in [0, 98] /\
  t2 in [-9604, 98] /\  # x6, by 02_x6.g
  a0_7 in [0, 98] /\
  b7 in [0, 98] ->  # x7
  t56 in [-8526236144171788, 608004265316714]
}
