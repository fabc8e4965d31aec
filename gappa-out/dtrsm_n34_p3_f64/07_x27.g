# dtrsm_n34_p3_f64: the unknown x27, which the trace calls t42.
# Operations 31 to 42 of 1122. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a27_28 * t30;
t32 = b27 - t31;
t33 = a27_29 * t20;
t34 = t32 - t33;
t35 = a27_30 * t12;
t36 = t34 - t35;
t37 = a27_31 * t6;
t38 = t36 - t37;
t39 = a27_32 * t2;
t40 = t38 - t39;
t41 = a27_33 * b33;
t42 = t40 - t41;

{
  b27 in [0, 2] /\
  a27_28 in [0, 2] /\
  t30 in [-244, 242] /\  # x28, by 06_x28.g
  a27_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a27_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a27_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a27_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a27_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t42 in [-728, 730]
}
