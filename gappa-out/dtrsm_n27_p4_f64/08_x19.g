# dtrsm_n27_p4_f64: the unknown x19, which the trace calls t56.
# Operations 43 to 56 of 702. None is larger than t56 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t43 = a19_20 * t42;
t44 = b19 - t43;
t45 = a19_21 * t30;
t46 = t44 - t45;
t47 = a19_22 * t20;
t48 = t46 - t47;
t49 = a19_23 * t12;
t50 = t48 - t49;
t51 = a19_24 * t6;
t52 = t50 - t51;
t53 = a19_25 * t2;
t54 = t52 - t53;
t55 = a19_26 * b26;
t56 = t54 - t55;

{
  b19 in [0, 3] /\
  a19_20 in [0, 3] /\
  t42 in [-6048, 6240] /\  # x20, by 07_x20.g
  a19_21 in [0, 3] /\
  t30 in [-1584, 1488] /\  # x21, by 06_x21.g
  a19_22 in [0, 3] /\
  t20 in [-360, 408] /\  # x22, by 05_x22.g
  a19_23 in [0, 3] /\
  t12 in [-108, 84] /\  # x23, by 04_x23.g
  a19_24 in [0, 3] /\
  t6 in [-18, 30] /\  # x24, by 03_x24.g
  a19_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a19_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t56 in [-24768, 24384]
}
