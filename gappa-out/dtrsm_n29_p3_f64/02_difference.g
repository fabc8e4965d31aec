# dtrsm_n29_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 406 of the 812 operations: t2, t4, ..., t812
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-22876792454956, 22876792454962] /\
  @FIX(v2, 0) /\ v2 in [-15251194969976, 15251194969972]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
