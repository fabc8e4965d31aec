# dgemm_neg_n35184372088832_p17_f64: for integers in these ranges, v1 does not round.
# Covers every product and every partial sum of DGEMM_NEG.
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-9007199254740992, 9007199254740992]
  -> rnd(v1) - (v1) in [0, 0]
}
