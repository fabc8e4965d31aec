# dtrsm_n25_p4_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 300 of the 600 operations: t2, t4, ..., t600
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-422212439900151, 422212490231808] /\
  @FIX(v2, 0) /\ v2 in [-316659386548224, 316659311050752]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
