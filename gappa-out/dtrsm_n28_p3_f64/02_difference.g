# dtrsm_n28_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 378 of the 756 operations: t2, t4, ..., t756
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-7625597484984, 7625597484986] /\
  @FIX(v2, 0) /\ v2 in [-5083731656656, 5083731656660]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
