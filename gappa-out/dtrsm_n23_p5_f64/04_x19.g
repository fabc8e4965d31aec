# dtrsm_n23_p5_f64: the unknown x19, which the trace calls t12.
# Operations 7 to 12 of 506. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a19_20 * t6;
t8 = b19 - t7;
t9 = a19_21 * t2;
t10 = t8 - t9;
t11 = a19_22 * b22;
t12 = t10 - t11;

{
  b19 in [0, 4] /\
  a19_20 in [0, 4] /\
  t6 in [-32, 68] /\  # x20, by 03_x20.g
  a19_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a19_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t12 in [-304, 196]
}
