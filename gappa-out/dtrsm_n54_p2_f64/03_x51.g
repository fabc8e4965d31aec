# dtrsm_n54_p2_f64: the unknown x51, which the trace calls t6.
# Operations 3 to 6 of 2862. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a51_52 * t2;
t4 = b51 - t3;
t5 = a51_53 * b53;
t6 = t4 - t5;

{
  b51 in [0, 1] /\
  a51_52 in [0, 1] /\
  t2 in [-1, 1] /\  # x52, by 02_x52.g
  a51_53 in [0, 1] /\
  b53 in [0, 1] ->  # x53
  t6 in [-2, 2]
}
