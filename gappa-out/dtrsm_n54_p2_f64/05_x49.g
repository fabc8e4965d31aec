# dtrsm_n54_p2_f64: the unknown x49, which the trace calls t20.
# Operations 13 to 20 of 2862. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a49_50 * t12;
t14 = b49 - t13;
t15 = a49_51 * t6;
t16 = t14 - t15;
t17 = a49_52 * t2;
t18 = t16 - t17;
t19 = a49_53 * b53;
t20 = t18 - t19;

{
  b49 in [0, 1] /\
  a49_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a49_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a49_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a49_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t20 in [-8, 8]
}
