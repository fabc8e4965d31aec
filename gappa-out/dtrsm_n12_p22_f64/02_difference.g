# dtrsm_n12_p22_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 56 of the 132 operations: t2, t4, ..., t112
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-171359189309511, 386399189309952] /\
  @FIX(v2, 0) /\ v2 in [-3598542975508992, 8114382975508992]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
