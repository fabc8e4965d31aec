# dtrsm_n27_p4_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 326 of the 702 operations: t2, t4, ..., t652
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-1688849910595575, 1688849809932288] /\
  @FIX(v2, 0) /\ v2 in [-5066549731786752, 5066549429796864]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
