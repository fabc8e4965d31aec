# dtrsm_n50_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1225 of the 2450 operations: t2, t4, ..., t2450
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-281474976710655, 281474976710656] /\
  @FIX(v2, 0) /\ v2 in [-140737488355328, 140737488355328]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
