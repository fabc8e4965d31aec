# dtrsm_n18_p8_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 16 of the 306 operations: t276, t278, ..., t306
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-7940542655954895, 7822056039841792] /\
  @FIX(v2, 0) /\ v2 in [-873536648298496, 850497584054272]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
