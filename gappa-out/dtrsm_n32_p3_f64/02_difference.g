# dtrsm_n32_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 496 of the 992 operations: t2, t4, ..., t992
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-617673396283944, 617673396283946] /\
  @FIX(v2, 0) /\ v2 in [-411782264189296, 411782264189300]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
