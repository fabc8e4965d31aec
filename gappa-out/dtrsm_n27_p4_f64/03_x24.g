# dtrsm_n27_p4_f64: the unknown x24, which the trace calls t6.
# Operations 3 to 6 of 702. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a24_25 * t2;
t4 = b24 - t3;
t5 = a24_26 * b26;
t6 = t4 - t5;

{
  b24 in [0, 3] /\
  a24_25 in [0, 3] /\
  t2 in [-9, 3] /\  # x25, by 02_x25.g
  a24_26 in [0, 3] /\
  b26 in [0, 3] ->  # x26
  t6 in [-18, 30]
}
