# dtrsm_n53_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1378 of the 2756 operations: t2, t4, ..., t2756
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-2251799813685247, 2251799813685248] /\
  @FIX(v2, 0) /\ v2 in [-1125899906842624, 1125899906842624]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
