# dtrsm_n4_p9742_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 6 of the 12 operations: t1, t3, ..., t11
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 9741] /\
  @FIX(v2, 0) /\ v2 in [-189774162, 924295065762]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
