# dtrsm_n17_p9_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 136 of the 272 operations: t1, t3, ..., t271
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 8] /\
  @FIX(v2, 0) /\ v2 in [-842554774418368, 804574282338824]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
