# dtrsm_n12_p22_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 66 of the 132 operations: t1, t3, ..., t131
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 21] /\
  @FIX(v2, 0) /\ v2 in [-171359189309952, 386399189309952]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
