# dtrsm_n16_p10_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 120 of the 240 operations: t1, t3, ..., t239
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 9] /\
  @FIX(v2, 0) /\ v2 in [-430208790700032, 469791209299968]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
