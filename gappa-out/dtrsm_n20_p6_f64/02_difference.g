# dtrsm_n20_p6_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 190 of the 380 operations: t2, t4, ..., t380
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-1524086544793575, 1522712155258880] /\
  @FIX(v2, 0) /\ v2 in [-1268640464896000, 1270358451814400]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
