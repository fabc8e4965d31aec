# dtrsm_n27_p4_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 25 of the 702 operations: t654, t656, ..., t702
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-6755399340392439, 6755399541719040] /\
  @FIX(v2, 0) /\ v2 in [-1266637319700480, 1266637470695424]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
