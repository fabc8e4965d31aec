# dtrsm_n10_p40_f64: the unknown x0, which the trace calls t90.
# Operations 73 to 90 of 90. None is larger than t90 can be, as the other terms may be 0.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy

t73 = a0_1 * t72;
t74 = b0 - t73;
t75 = a0_2 * t56;
t76 = t74 - t75;
t77 = a0_3 * t42;
t78 = t76 - t77;
t79 = a0_4 * t30;
t80 = t78 - t79;
t81 = a0_5 * t20;
t82 = t80 - t81;
t83 = a0_6 * t12;
t84 = t82 - t83;
t85 = a0_7 * t6;
t86 = t84 - t85;
t87 = a0_8 * t2;
t88 = t86 - t87;
t89 = a0_9 * b9;
t90 = t88 - t89;

{
  b0 in [0, 39] /\
  a0_1 in [0, 39] /\
  t72 in [-43013253299328, 212577146700672] /\  # x1, by 09_x1.g
  a0_2 in [0, 39] /\
  t56 in [-5425983860544, 963776139456] /\  # x2, by 08_x2.g
  a0_3 in [0, 39] /\
  t42 in [-21158740512, 138585259488] /\  # x3, by 07_x3.g
  a0_4 in [0, 39] /\
  t30 in [-3541885776, 451714224] /\  # x4, by 06_x4.g
  a0_5 in [0, 39] /\
  t20 in [-9259848, 90580152] /\  # x5, by 05_x5.g
  a0_6 in [0, 39] /\
  t12 in [-2318004, 177996] /\  # x6, by 04_x6.g
  a0_7 in [0, 39] /\
  t6 in [-3042, 59358] /\  # x7, by 03_x7.g
  a0_8 in [0, 39] /\
  t2 in [-1521, 39] /\  # x8, by 02_x8.g
  a0_9 in [0, 39] /\
  b9 in [0, 39] ->  # x9
  t90 in [-8333521974625536, 1890094025374464]
}
