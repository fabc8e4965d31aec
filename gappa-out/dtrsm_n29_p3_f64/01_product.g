# dtrsm_n29_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 406 of the 812 operations: t1, t3, ..., t811
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-7625597484988, 7625597484986]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
