# dtrsm_n28_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 378 of the 756 operations: t1, t3, ..., t755
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-2541865828328, 2541865828330]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
