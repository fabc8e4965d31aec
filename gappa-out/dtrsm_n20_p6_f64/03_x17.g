# dtrsm_n20_p6_f64: the unknown x17, which the trace calls t6.
# Operations 3 to 6 of 380. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a17_18 * t2;
t4 = b17 - t3;
t5 = a17_19 * b19;
t6 = t4 - t5;

{
  b17 in [0, 5] /\
  a17_18 in [0, 5] /\
  t2 in [-25, 5] /\  # x18, by 02_x18.g
  a17_19 in [0, 5] /\
  b19 in [0, 5] ->  # x19
  t6 in [-50, 130]
}
