# dtrsm_n2_p94906266_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1 of the 2 operations: t2
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 94906265] /\
  @FIX(v2, 0) /\ v2 in [0, 9007199136250225]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
