# dtrsm_n33_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 528 of the 1056 operations: t2, t4, ..., t1056
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-1853020188851836, 1853020188851842] /\
  @FIX(v2, 0) /\ v2 in [-1235346792567896, 1235346792567892]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
