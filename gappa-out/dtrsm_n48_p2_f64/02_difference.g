# dtrsm_n48_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1128 of the 2256 operations: t2, t4, ..., t2256
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-70368744177663, 70368744177664] /\
  @FIX(v2, 0) /\ v2 in [-35184372088832, 35184372088832]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
