# dtrsm_n5_p1553_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 7 of the 20 operations: t2, t4, ..., t14
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-5801859777024, 11214927376] /\
  @FIX(v2, 0) /\ v2 in [-9004490112249856, 17405567287552]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
