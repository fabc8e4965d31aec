# dtrsm_n14_p14_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 91 of the 182 operations: t1, t3, ..., t181
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 13] /\
  @FIX(v2, 0) /\ v2 in [-310555777525760, 426465083353088]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
