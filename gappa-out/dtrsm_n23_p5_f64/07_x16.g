# dtrsm_n23_p5_f64: the unknown x16, which the trace calls t42.
# Operations 31 to 42 of 506. None is larger than t42 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t31 = a16_17 * t30;
t32 = b16 - t31;
t33 = a16_18 * t20;
t34 = t32 - t33;
t35 = a16_19 * t12;
t36 = t34 - t35;
t37 = a16_20 * t6;
t38 = t36 - t37;
t39 = a16_21 * t2;
t40 = t38 - t39;
t41 = a16_22 * b22;
t42 = t40 - t41;

{
  b16 in [0, 4] /\
  a16_17 in [0, 4] /\
  t30 in [-6736, 5764] /\  # x17, by 06_x17.g
  a16_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a16_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a16_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a16_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a16_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t42 in [-29792, 32708]
}
