# dtrsm_n51_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 1275 of the 2550 operations: t1, t3, ..., t2549
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-281474976710656, 281474976710656]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
