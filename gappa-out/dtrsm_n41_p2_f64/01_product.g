# dtrsm_n41_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 820 of the 1640 operations: t1, t3, ..., t1639
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-274877906944, 274877906944]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
