# dtrsm_n10_p40_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 37 of the 90 operations: t2, t4, ..., t74
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-43013253297807, 212577146700672] /\
  @FIX(v2, 0) /\ v2 in [-1677516878673792, 8290508721326208]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
