# dtrsm_n49_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 1176 of the 2352 operations: t1, t3, ..., t2351
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-70368744177664, 70368744177664]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
