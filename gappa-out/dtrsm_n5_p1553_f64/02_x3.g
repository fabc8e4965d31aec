# dtrsm_n5_p1553_f64: the unknown x3, which the trace calls t2.
# Operations 1 to 2 of 20. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a3_4 * b4;
t2 = b3 - t1;

{
  b3 in [0, 1552] /\
  a3_4 in [0, 1552] /\
  b4 in [0, 1552] ->  # x4
  t2 in [-2408704, 1552]
}
