# dtrsm_n37_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 666 of the 1332 operations: t1, t3, ..., t1331
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-17179869184, 17179869184]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
