# dtrsm_n27_p4_f64: the unknown x20, which the trace calls t42.
# Operations 31 to 42 of 702. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a20_21 * t30;
t32 = b20 - t31;
t33 = a20_22 * t20;
t34 = t32 - t33;
t35 = a20_23 * t12;
t36 = t34 - t35;
t37 = a20_24 * t6;
t38 = t36 - t37;
t39 = a20_25 * t2;
t40 = t38 - t39;
t41 = a20_26 * b26;
t42 = t40 - t41;

{
  b20 in [0, 3] /\
  a20_21 in [0, 3] /\
  t30 in [-1584, 1488] /\  # x21, by 06_x21.g
  a20_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a20_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a20_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a20_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a20_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t42 in [-6048, 6240]
}
