# dtrsm_n34_p3_f64: the unknown x28, which the trace calls t30.
# Operations 21 to 30 of 1122. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a28_29 * t20;
t22 = b28 - t21;
t23 = a28_30 * t12;
t24 = t22 - t23;
t25 = a28_31 * t6;
t26 = t24 - t25;
t27 = a28_32 * t2;
t28 = t26 - t27;
t29 = a28_33 * b33;
t30 = t28 - t29;

{
  b28 in [0, 2] /\
  a28_29 in [0, 2] /\
  t20 in [-80, 82] /\  # x29, by 05_x29.g
  a28_30 in [0, 2] /\
  t12 in [-28, 26] /\  # x30, by 04_x30.g
  a28_31 in [0, 2] /\
  t6 in [-8, 10] /\  # x31, by 03_x31.g
  a28_32 in [0, 2] /\
  t2 in [-4, 2] /\  # x32, by 02_x32.g
  a28_33 in [0, 2] /\
  b33 in [0, 2] ->  # x33
  t30 in [-244, 242]
}
