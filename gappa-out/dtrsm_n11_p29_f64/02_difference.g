# dtrsm_n11_p29_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 46 of the 110 operations: t2, t4, ..., t92
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-309858408451200, 96341678872348] /\
  @FIX(v2, 0) /\ v2 in [-8676035436655552, 2697567008425744]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
