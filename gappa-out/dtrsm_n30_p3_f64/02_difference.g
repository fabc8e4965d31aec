# dtrsm_n30_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 435 of the 870 operations: t2, t4, ..., t870
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-68630377364880, 68630377364882] /\
  @FIX(v2, 0) /\ v2 in [-45753584909920, 45753584909924]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
