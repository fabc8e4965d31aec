# dtrsm_n54_p2_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 1431 of the 2862 operations: t1, t3, ..., t2861
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1] /\
  @FIX(v2, 0) /\ v2 in [-2251799813685248, 2251799813685248]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
