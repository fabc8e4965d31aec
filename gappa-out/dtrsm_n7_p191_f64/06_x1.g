# dtrsm_n7_p191_f64: the unknown x1, which the trace calls t30.
# Operations 21 to 30 of 42. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a1_2 * t20;
t22 = b1 - t21;
t23 = a1_3 * t12;
t24 = t22 - t23;
t25 = a1_4 * t6;
t26 = t24 - t25;
t27 = a1_5 * t2;
t28 = t26 - t27;
t29 = a1_6 * b6;
t30 = t28 - t29;

{
  b1 in [0, 190] /\
  a1_2 in [0, 190] /\
  t20 in [-5212984400, 247651054190] /\  # x2, by 05_x2.g
  a1_3 in [0, 190] /\
  t12 in [-1303318300, 20577190] /\  # x3, by 04_x3.g
  a1_4 in [0, 190] /\
  t6 in [-72200, 6859190] /\  # x4, by 03_x4.g
  a1_5 in [0, 190] /\
  t2 in [-36100, 190] /\  # x5, by 02_x5.g
  a1_6 in [0, 190] /\
  b6 in [0, 190] ->  # x6
  t30 in [-47058913280500, 1238118090190]
}
