# dtrsm_n23_p5_f64: the unknown x20, which the trace calls t6.
# Operations 3 to 6 of 506. None is larger than t6 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t3 = a20_21 * t2;
t4 = b20 - t3;
t5 = a20_22 * b22;
t6 = t4 - t5;

{
  b20 in [0, 4] /\
  a20_21 in [0, 4] /\
  t2 in [-16, 4] /\  # x21, by 02_x21.g
  a20_22 in [0, 4] /\
  b22 in [0, 4] ->  # x22
  t6 in [-32, 68]
}
