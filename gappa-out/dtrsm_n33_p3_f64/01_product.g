# dtrsm_n33_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 528 of the 1056 operations: t1, t3, ..., t1055
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-617673396283948, 617673396283946]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
