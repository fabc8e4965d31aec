# dtrsm_n38_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 703 of the 1406 operations: t2, t4, ..., t1406
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-68719476735, 68719476736] /\
  @FIX(v2, 0) /\ v2 in [-34359738368, 34359738368]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
