# dtrsm_n19_p7_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 15 of the 342 operations: t314, t316, ..., t342
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4873796701934436, 4896684885528222] /\
  @FIX(v2, 0) /\ v2 in [-12098152030032, 12317878592532]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
