# dtrsm_n7_p191_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 16 of the 42 operations: t2, t4, ..., t32
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-47058913244400, 1238118090190] /\
  @FIX(v2, 0) /\ v2 in [-8941193523295000, 235242437136100]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
