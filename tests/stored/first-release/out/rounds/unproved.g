# rounds: for integers in these ranges, v1 * v2 does not round.
# Covers 1 of the 1 operations: b
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<24, -149, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 4097] /\
  @FIX(v2, 0) /\ v2 in [0, 4097]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
