# dtrsm_n7_p191_f64: the unknown x0, which the trace calls t42.
# Operations 31 to 42 of 42. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a0_1 * t30;
t32 = b0 - t31;
t33 = a0_2 * t20;
t34 = t32 - t33;
t35 = a0_3 * t12;
t36 = t34 - t35;
t37 = a0_4 * t6;
t38 = t36 - t37;
t39 = a0_5 * t2;
t40 = t38 - t39;
t41 = a0_6 * b6;
t42 = t40 - t41;

{
  b0 in [0, 190] /\
  a0_1 in [0, 190] /\
  t30 in [-47058913280500, 1238118090190] /\  # x1, by 06_x1.g
  a0_2 in [0, 190] /\
  t20 in [-5212984400, 247651054190] /\  # x2, by 05_x2.g
  a0_3 in [0, 190] /\
  t12 in [-1303318300, 20577190] /\  # x3, by 04_x3.g
  a0_4 in [0, 190] /\
  t6 in [-72200, 6859190] /\  # x4, by 03_x4.g
  a0_5 in [0, 190] /\
  t2 in [-36100, 190] /\  # x5, by 02_x5.g
  a0_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t42 in [-282301350416600, 8942431641385190]
}
