# dtrsm_n4_p9742_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 4 of the 12 operations: t2, t4, ..., t8
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-94887081, 924295065762] /\
  @FIX(v2, 0) /\ v2 in [-1848590112042, 9003558235587642]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
