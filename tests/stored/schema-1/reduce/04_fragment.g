# reduce: v3 is exact, and an integer within the range below.
# Covers 1 of the 6 operations: q
# Steps with no `rnd` are exact, by other scripts.
#@ -Eprecision=192
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

v2 = rnd(v1 * 2798353166521473b-58);
v3 = int<dn>(v2);

{
  @FIX(v1, 0) /\ v1 in [0, 1099511627776] ->
  v3 in [0, 10674870172] /\
  rnd(v3) - v3 in [0, 0] /\
  @FIX(v3, 0)
}
