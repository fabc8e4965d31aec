# dtrsm_n2_p94906266_f64: the unknown x0, which the trace calls t2.
# Operations 1 to 2 of 2. None is larger than t2 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t1 = a0_1 * b1;
t2 = b0 - t1;

{
  b0 in [0, 94906265] /\
  a0_1 in [0, 94906265] /\
  b1 in [0, 94906265] ->  # x1
  t2 in [-9007199136250225, 94906265]
}
