# dtrsm_n24_p4_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 276 of the 552 operations: t2, t4, ..., t552
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-105553128849399, 105553103683584] /\
  @FIX(v2, 0) /\ v2 in [-79164818325504, 79164856074240]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
