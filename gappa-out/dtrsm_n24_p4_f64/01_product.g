# dtrsm_n24_p4_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 276 of the 552 operations: t1, t3, ..., t551
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 3] /\
  @FIX(v2, 0) /\ v2 in [-26388272775168, 26388285358080]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
