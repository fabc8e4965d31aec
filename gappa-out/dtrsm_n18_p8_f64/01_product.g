# dtrsm_n18_p8_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 153 of the 306 operations: t1, t3, ..., t305
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 7] /\
  @FIX(v2, 0) /\ v2 in [-975288533811200, 995036303163392]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
