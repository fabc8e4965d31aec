# dtrsm_n32_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 496 of the 992 operations: t1, t3, ..., t991
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-205891132094648, 205891132094650]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
