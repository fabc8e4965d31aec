# dtrsm_n26_p4_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 325 of the 650 operations: t1, t3, ..., t649
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 3] /\
  @FIX(v2, 0) /\ v2 in [-422212439900160, 422212490231808]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
