# dtrsm_n12_p22_f64: the unknown x9, which the trace calls t6.
# Operations 3 to 6 of 132. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a9_10 * t2;
t4 = b9 - t3;
t5 = a9_11 * b11;
t6 = t4 - t5;

{
  b9 in [0, 21] /\
  a9_10 in [0, 21] /\
  t2 in [-441, 21] /\  # x10, by 02_x10.g
  a9_11 in [0, 21] /\
  b11 in [0, 21] ->  # x11
  t6 in [-882, 9282]
}
