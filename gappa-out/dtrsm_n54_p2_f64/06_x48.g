# dtrsm_n54_p2_f64: the unknown x48, which the trace calls t30.
# Operations 21 to 30 of 2862. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a48_49 * t20;
t22 = b48 - t21;
t23 = a48_50 * t12;
t24 = t22 - t23;
t25 = a48_51 * t6;
t26 = t24 - t25;
t27 = a48_52 * t2;
t28 = t26 - t27;
t29 = a48_53 * b53;
t30 = t28 - t29;

{
  b48 in [0, 1] /\
  a48_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a48_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a48_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a48_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a48_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t30 in [-16, 16]
}
