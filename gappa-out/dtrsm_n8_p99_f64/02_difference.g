# dtrsm_n8_p99_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 22 of the 56 operations: t2, t4, ..., t44
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-5316899069524, 86948155562170] /\
  @FIX(v2, 0) /\ v2 in [-521056109754544, 8520919245092660]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
