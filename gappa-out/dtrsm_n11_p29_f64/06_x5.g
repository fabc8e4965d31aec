# dtrsm_n11_p29_f64: the unknown x5, which the trace calls t30.
# Operations 21 to 30 of 110. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a5_6 * t20;
t22 = b5 - t21;
t23 = a5_7 * t12;
t24 = t22 - t23;
t25 = a5_8 * t6;
t26 = t24 - t25;
t27 = a5_9 * t2;
t28 = t26 - t27;
t29 = a5_10 * b10;
t30 = t28 - t29;

{
  b5 in [0, 28] /\
  a5_6 in [0, 28] /\
  t20 in [-2461760, 17342108] /\  # x6, by 05_x6.g
  a5_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a5_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a5_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a5_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t30 in [-488040784, 86271388]
}
