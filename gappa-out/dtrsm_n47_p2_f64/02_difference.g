# dtrsm_n47_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1081 of the 2162 operations: t2, t4, ..., t2162
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-35184372088831, 35184372088832] /\
  @FIX(v2, 0) /\ v2 in [-17592186044416, 17592186044416]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
