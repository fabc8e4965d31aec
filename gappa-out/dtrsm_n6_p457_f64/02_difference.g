# dtrsm_n6_p457_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 11 of the 30 operations: t2, t4, ..., t22
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-172950144192, 19716814237128] /\
  @FIX(v2, 0) /\ v2 in [-78865360570368, 8990867292130368]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
