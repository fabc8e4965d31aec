# dtrsm_n7_p191_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 21 of the 42 operations: t1, t3, ..., t41
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 190] /\
  @FIX(v2, 0) /\ v2 in [-47058913280500, 1238118090190]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
