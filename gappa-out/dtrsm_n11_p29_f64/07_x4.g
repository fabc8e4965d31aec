# dtrsm_n11_p29_f64: the unknown x4, which the trace calls t42.
# Operations 31 to 42 of 110. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a4_5 * t30;
t32 = b4 - t31;
t33 = a4_6 * t20;
t34 = t32 - t33;
t35 = a4_7 * t12;
t36 = t34 - t35;
t37 = a4_8 * t6;
t38 = t36 - t37;
t39 = a4_9 * t2;
t40 = t38 - t39;
t41 = a4_10 * b10;
t42 = t40 - t41;

{
  b4 in [0, 28] /\
  a4_5 in [0, 28] /\
  t30 in [-488040784, 86271388] /\  # x5, by 06_x5.g
  a4_6 in [0, 28] /\
  t20 in [-2461760, 17342108] /\  # x6, by 05_x6.g
  a4_7 in [0, 28] /\
  t12 in [-617008, 65884] /\  # x7, by 04_x7.g
  a4_8 in [0, 28] /\
  t6 in [-1568, 21980] /\  # x8, by 03_x8.g
  a4_9 in [0, 28] /\
  t2 in [-784, 28] /\  # x9, by 02_x9.g
  a4_10 in [0, 28] /\
  b10 in [0, 28] ->  # x10
  t42 in [-2903639648, 13751413340]
}
