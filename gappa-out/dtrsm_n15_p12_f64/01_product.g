# dtrsm_n15_p12_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 105 of the 210 operations: t1, t3, ..., t209
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 11] /\
  @FIX(v2, 0) /\ v2 in [-643462629584896, 533462629584896]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
