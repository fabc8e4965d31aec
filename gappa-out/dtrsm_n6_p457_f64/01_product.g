# dtrsm_n6_p457_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 15 of the 30 operations: t1, t3, ..., t29
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 456] /\
  @FIX(v2, 0) /\ v2 in [-172950352128, 19716814237128]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
