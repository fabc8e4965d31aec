# dtrsm_n3_p208064_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 1 of the 6 operations: t6
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-43290211969, 9007091373114110] /\
  @FIX(v2, 0) /\ v2 in [0, 43290211969]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
