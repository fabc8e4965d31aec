# dtrsm_n20_p6_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 190 of the 380 operations: t1, t3, ..., t379
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 5] /\
  @FIX(v2, 0) /\ v2 in [-253728092979200, 254071690362880]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
