# dtrsm_n11_p29_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 9 of the 110 operations: t94, t96, ..., t110
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-3007425416876944, 8772377115527900] /\
  @FIX(v2, 0) /\ v2 in [-85384215580160, 306808972181264]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
