# dtrsm_n14_p14_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 79 of the 182 operations: t2, t4, ..., t158
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-310555777525591, 426465083353088] /\
  @FIX(v2, 0) /\ v2 in [-4037225107834880, 5544046083590144]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
