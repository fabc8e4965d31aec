# dtrsm_n10_p40_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 8 of the 90 operations: t76, t78, ..., t90
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-8333521974624015, 1890094025374464] /\
  @FIX(v2, 0) /\ v2 in [-211613370561216, 37587269438784]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
