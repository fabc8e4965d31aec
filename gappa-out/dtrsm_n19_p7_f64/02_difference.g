# dtrsm_n19_p7_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 156 of the 342 operations: t2, t4, ..., t312
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4774555673897544, 4796528330147550] /\
  @FIX(v2, 0) /\ v2 in [-4201082161925976, 4173616341613476]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
