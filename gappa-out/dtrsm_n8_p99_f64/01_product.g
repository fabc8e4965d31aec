# dtrsm_n8_p99_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 28 of the 56 operations: t1, t3, ..., t55
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 98] /\
  @FIX(v2, 0) /\ v2 in [-5316899079128, 86948155562170]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
