# dtrsm_n34_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 561 of the 1122 operations: t1, t3, ..., t1121
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-1853020188851840, 1853020188851842]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
