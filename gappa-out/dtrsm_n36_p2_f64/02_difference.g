# dtrsm_n36_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 630 of the 1260 operations: t2, t4, ..., t1260
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-17179869183, 17179869184] /\
  @FIX(v2, 0) /\ v2 in [-8589934592, 8589934592]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
