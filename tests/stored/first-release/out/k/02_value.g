# k: for integers in these ranges, v1 does not round.
# Covers 1 of the 2 operations: d
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 6]
  -> rnd(v1) - (v1) in [0, 0]
}
