# dtrsm_n5_p1553_f64: the unknown x0, which the trace calls t20.
# Operations 13 to 20 of 20. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a0_1 * t12;
t14 = b0 - t13;
t15 = a0_2 * t6;
t16 = t14 - t15;
t17 = a0_3 * t2;
t18 = t16 - t17;
t19 = a0_4 * b4;
t20 = t18 - t19;

{
  b0 in [0, 1552] /\
  a0_1 in [0, 1552] /\
  t12 in [-5801862185728, 11214927376] /\  # x1, by 04_x1.g
  a0_2 in [0, 1552] /\
  t6 in [-4817408, 3738310160] /\  # x2, by 03_x2.g
  a0_3 in [0, 1552] /\
  t2 in [-2408704, 1552] /\  # x3, by 02_x3.g
  a0_4 in [0, 1552] /\
  b4 in [0, 1552] ->  # x4
  t20 in [-23207429473280, 9004501327177232]
}
