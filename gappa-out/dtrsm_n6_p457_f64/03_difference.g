# dtrsm_n6_p457_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 4 of the 30 operations: t24, t26, ..., t30
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-8991040242274560, 98582174807496] /\
  @FIX(v2, 0) /\ v2 in [-19716529780224, 129712348224]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
