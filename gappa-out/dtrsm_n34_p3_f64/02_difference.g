# dtrsm_n34_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 531 of the 1122 operations: t2, t4, ..., t1062
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4941387170271576, 4941387170271578] /\
  @FIX(v2, 0) /\ v2 in [-3706040377703680, 3706040377703684]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
