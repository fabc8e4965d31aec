# dtrsm_n44_p2_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 946 of the 1892 operations: t2, t4, ..., t1892
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4398046511103, 4398046511104] /\
  @FIX(v2, 0) /\ v2 in [-2199023255552, 2199023255552]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
