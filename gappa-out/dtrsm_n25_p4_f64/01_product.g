# dtrsm_n25_p4_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 300 of the 600 operations: t1, t3, ..., t599
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 3] /\
  @FIX(v2, 0) /\ v2 in [-105553128849408, 105553103683584]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
