# dtrsm_n13_p17_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 78 of the 156 operations: t1, t3, ..., t155
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 16] /\
  @FIX(v2, 0) /\ v2 in [-343373217336064, 204977123586064]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
