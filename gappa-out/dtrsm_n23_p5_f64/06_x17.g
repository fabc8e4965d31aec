# dtrsm_n23_p5_f64: the unknown x17, which the trace calls t30.
# Operations 21 to 30 of 506. None is larger than t30 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t21 = a17_18 * t20;
t22 = b17 - t21;
t23 = a17_19 * t12;
t24 = t22 - t23;
t25 = a17_20 * t6;
t26 = t24 - t25;
t27 = a17_21 * t2;
t28 = t26 - t27;
t29 = a17_22 * b22;
t30 = t28 - t29;

{
  b17 in [0, 4] /\
  a17_18 in [0, 4] /\
  t20 in [-1088, 1412] /\  # x18, by 05_x18.g
  a17_19 in [0, 4] /\
  t12 in [-304, 196] /\  # x19, by 04_x19.g
  a17_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a17_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a17_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t30 in [-6736, 5764]
}
