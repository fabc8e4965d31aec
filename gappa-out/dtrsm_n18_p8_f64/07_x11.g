# dtrsm_n18_p8_f64: the unknown x11, which the trace calls t42.
# Operations 31 to 42 of 306. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a11_12 * t30;
t32 = b11 - t31;
t33 = a11_13 * t20;
t34 = t32 - t33;
t35 = a11_14 * t12;
t36 = t34 - t35;
t37 = a11_15 * t6;
t38 = t36 - t37;
t39 = a11_16 * t2;
t40 = t38 - t39;
t41 = a11_17 * b17;
t42 = t40 - t41;

{
  b11 in [0, 7] /\
  a11_12 in [0, 7] /\
  t30 in [-141904, 87472] /\  # x12, by 06_x12.g
  a11_13 in [0, 7] /\
  t20 in [-9800, 18872] /\  # x13, by 05_x13.g
  a11_14 in [0, 7] /\
  t12 in [-2548, 1036] /\  # x14, by 04_x14.g
  a11_15 in [0, 7] /\
  t6 in [-98, 350] /\  # x15, by 03_x15.g
  a11_16 in [0, 7] /\
  t2 in [-49, 7] /\  # x16, by 02_x16.g
  a11_17 in [0, 7] /\
  b17 in [0, 7] ->  # x17
  t42 in [-754208, 1080800]
}
