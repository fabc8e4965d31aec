# dtrsm_n54_p2_f64: the unknown x47, which the trace calls t42.
# Operations 31 to 42 of 2862. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a47_48 * t30;
t32 = b47 - t31;
t33 = a47_49 * t20;
t34 = t32 - t33;
t35 = a47_50 * t12;
t36 = t34 - t35;
t37 = a47_51 * t6;
t38 = t36 - t37;
t39 = a47_52 * t2;
t40 = t38 - t39;
t41 = a47_53 * b53;
t42 = t40 - t41;

{
  b47 in [0, 1] /\
  a47_48 in [0, 1] /\
  t30 in [-16, 16] /\  # x48, by 06_x48.g
  a47_49 in [0, 1] /\
  t20 in [-8, 8] /\  # x49, by 05_x49.g
  a47_50 in [0, 1] /\
  t12 in [-4, 4] /\  # x50, by 04_x50.g
  a47_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a47_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a47_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t42 in [-32, 32]
}
