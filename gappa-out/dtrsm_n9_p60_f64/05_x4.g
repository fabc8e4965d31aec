# dtrsm_n9_p60_f64: the unknown x4, which the trace calls t20.
# Operations 13 to 20 of 72. None is larger than t20 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t13 = a4_5 * t12;
t14 = b4 - t13;
t15 = a4_6 * t6;
t16 = t14 - t15;
t17 = a4_7 * t2;
t18 = t16 - t17;
t19 = a4_8 * b8;
t20 = t18 - t19;

{
  b4 in [0, 59] /\
  a4_5 in [0, 59] /\
  t12 in [-12127804, 616196] /\  # x5, by 04_x5.g
  a4_6 in [0, 59] /\
  t6 in [-6962, 205438] /\  # x6, by 03_x6.g
  a4_7 in [0, 59] /\
  t2 in [-3481, 59] /\  # x7, by 02_x7.g
  a4_8 in [0, 59] /\
  b8 in [0, 59] ->  # x8
  t20 in [-48483368, 716156632]
}
