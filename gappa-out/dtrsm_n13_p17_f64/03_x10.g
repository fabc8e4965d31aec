# dtrsm_n13_p17_f64: the unknown x10, which the trace calls t6.
# Operations 3 to 6 of 156. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a10_11 * t2;
t4 = b10 - t3;
t5 = a10_12 * b12;
t6 = t4 - t5;

{
  b10 in [0, 16] /\
  a10_11 in [0, 16] /\
  t2 in [-256, 16] /\  # x11, by 02_x11.g
  a10_12 in [0, 16] /\
  b12 in [0, 16] ->  # x12
  t6 in [-512, 4112]
}
