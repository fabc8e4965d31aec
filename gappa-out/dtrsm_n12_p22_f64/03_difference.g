# dtrsm_n12_p22_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 10 of the 132 operations: t114, t116, ..., t132
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-8285742164818503, 3984942164818944] /\
  @FIX(v2, 0) /\ v2 in [-379098862523136, 153306862523136]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
