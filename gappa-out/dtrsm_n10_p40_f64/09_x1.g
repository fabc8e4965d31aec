# dtrsm_n10_p40_f64: the unknown x1, which the trace calls t72.
# Operations 57 to 72 of 90. None is larger than t72 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t57 = a1_2 * t56;
t58 = b1 - t57;
t59 = a1_3 * t42;
t60 = t58 - t59;
t61 = a1_4 * t30;
t62 = t60 - t61;
t63 = a1_5 * t20;
t64 = t62 - t63;
t65 = a1_6 * t12;
t66 = t64 - t65;
t67 = a1_7 * t6;
t68 = t66 - t67;
t69 = a1_8 * t2;
t70 = t68 - t69;
t71 = a1_9 * b9;
t72 = t70 - t71;

{
  b1 in [0, 39] /\
  a1_2 in [0, 39] /\
  t56 in [-5425983860544, 963776139456] /\  # x2, by 08_x2.g
  a1_3 in [0, 39] /\
  t42 in [-21158740512, 138585259488] /\  # x3, by 07_x3.g
  a1_4 in [0, 39] /\
  t30 in [-3541885776, 451714224] /\  # x4, by 06_x4.g
  a1_5 in [0, 39] /\
  t20 in [-9259848, 90580152] /\  # x5, by 05_x5.g
  a1_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a1_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a1_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a1_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t72 in [-43013253299328, 212577146700672]
}
