# dtrsm_n19_p7_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 171 of the 342 operations: t1, t3, ..., t341
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 6] /\
  @FIX(v2, 0) /\ v2 in [-700180360320996, 695602723602246]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
