# dtrsm_n43_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 903 of the 1806 operations: t1, t3, ..., t1805
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-1099511627776, 1099511627776]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
