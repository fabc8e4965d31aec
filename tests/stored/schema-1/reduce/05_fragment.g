# reduce: v5 is exact, and an integer within the range below.
# Covers 1 of the 6 operations: d
# Steps with no `rnd` are exact, by other scripts.
#@ -Eprecision=192
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

v2 = rnd(v1 * 2798353166521473b-58);
v3 = int<dn>(v2);
v4 = v3 * 103b0;
v5 = v1 - v4;

{
  @FIX(v1, 0) /\ v1 in [0, 1099511627776] ->
  v5 in [0, 103] /\
  rnd(v5) - v5 in [0, 0] /\
  @FIX(v5, 0)
}

# Each rounded value is its ideal one plus an error. Coq proves these identities.
v1 - v4 ->
    25b-58 * v1
  + -103b0 * (v2 - (v1 * 2798353166521473b-58))
  + -103b0 * (v3 - v2);
