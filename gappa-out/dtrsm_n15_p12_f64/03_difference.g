# dtrsm_n15_p12_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 13 of the 210 operations: t186, t188, ..., t210
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-6511551555018631, 7611551555018752] /\
  @FIX(v2, 0) /\ v2 in [-478924077119488, 599924077119488]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
