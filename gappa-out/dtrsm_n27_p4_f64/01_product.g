# dtrsm_n27_p4_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 351 of the 702 operations: t1, t3, ..., t701
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 3] /\
  @FIX(v2, 0) /\ v2 in [-1688849910595584, 1688849809932288]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
