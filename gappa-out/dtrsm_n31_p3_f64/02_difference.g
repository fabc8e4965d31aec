# dtrsm_n31_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 465 of the 930 operations: t2, t4, ..., t930
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-205891132094644, 205891132094650] /\
  @FIX(v2, 0) /\ v2 in [-137260754729768, 137260754729764]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
