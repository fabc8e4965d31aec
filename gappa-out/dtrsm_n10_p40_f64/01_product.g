# dtrsm_n10_p40_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 45 of the 90 operations: t1, t3, ..., t89
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 39] /\
  @FIX(v2, 0) /\ v2 in [-43013253299328, 212577146700672]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
