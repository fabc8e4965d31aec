# dtrsm_n21_p5_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 210 of the 420 operations: t2, t4, ..., t420
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-190727889712432, 190741836850052] /\
  @FIX(v2, 0) /\ v2 in [-152597188716736, 152578592533264]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
