# dtrsm_n54_p2_f64: the unknown x50, which the trace calls t12.
# Operations 7 to 12 of 2862. None is larger than t12 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t7 = a50_51 * t6;
t8 = b50 - t7;
t9 = a50_52 * t2;
t10 = t8 - t9;
t11 = a50_53 * b53;
t12 = t10 - t11;

{
  b50 in [0, 1] /\
  a50_51 in [0, 1] /\
  t6 in [-2, 2] /\  # x51, by 03_x51.g
  a50_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a50_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t12 in [-4, 4]
}
