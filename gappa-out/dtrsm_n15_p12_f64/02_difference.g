# dtrsm_n15_p12_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 92 of the 210 operations: t2, t4, ..., t184
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-643462629584775, 533462629584896] /\
  @FIX(v2, 0) /\ v2 in [-7078088925433856, 5868088925433856]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
