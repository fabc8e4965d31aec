# dtrsm_n30_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 435 of the 870 operations: t1, t3, ..., t869
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-22876792454960, 22876792454962]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
