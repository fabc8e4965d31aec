# dtrsm_n4_p9742_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 2 of the 12 operations: t10; t12
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-9003558330474723, 2772885177804] /\
  @FIX(v2, 0) /\ v2 in [-924295056021, 94887081]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
