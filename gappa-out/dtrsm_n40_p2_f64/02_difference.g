# dtrsm_n40_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 780 of the 1560 operations: t2, t4, ..., t1560
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-274877906943, 274877906944] /\
  @FIX(v2, 0) /\ v2 in [-137438953472, 137438953472]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
