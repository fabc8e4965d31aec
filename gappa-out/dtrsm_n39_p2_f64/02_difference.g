# dtrsm_n39_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 741 of the 1482 operations: t2, t4, ..., t1482
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-137438953471, 137438953472] /\
  @FIX(v2, 0) /\ v2 in [-68719476736, 68719476736]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
