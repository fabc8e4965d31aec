# dtrsm_n45_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 990 of the 1980 operations: t1, t3, ..., t1979
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-4398046511104, 4398046511104]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
