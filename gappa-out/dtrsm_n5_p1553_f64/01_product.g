# dtrsm_n5_p1553_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 10 of the 20 operations: t1, t3, ..., t19
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 1552] /\
  @FIX(v2, 0) /\ v2 in [-5801862185728, 11214927376]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
