# reduce: v2 is within the range below.
# Covers 1 of the 6 operations: t
# Steps with no `rnd` are exact, by other scripts.
#@ -Eprecision=192
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

v2 = rnd(v1 * 2798353166521473b-58);

{
  @FIX(v1, 0) /\ v1 in [0, 1099511627776] ->
  v2 in [0, 10674870173]
}
