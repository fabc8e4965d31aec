# dtrsm_n22_p5_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 231 of the 462 operations: t1, t3, ..., t461
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 4] /\
  @FIX(v2, 0) /\ v2 in [-190727889712448, 190741836850052]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
