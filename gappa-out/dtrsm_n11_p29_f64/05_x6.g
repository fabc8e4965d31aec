# dtrsm_n11_p29_f64: the unknown x6, which the trace calls t20.
# Operations 13 to 20 of 110. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a6_7 * t12;
t14 = b6 - t13;
t15 = a6_8 * t6;
t16 = t14 - t15;
t17 = a6_9 * t2;
t18 = t16 - t17;
t19 = a6_10 * b10;
t20 = t18 - t19;

{
  b6 in [0, 28] /\
  a6_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a6_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a6_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a6_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t20 in [-2461760, 17342108]
}
