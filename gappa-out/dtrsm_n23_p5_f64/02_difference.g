# dtrsm_n23_p5_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 253 of the 506 operations: t2, t4, ..., t506
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4768308819912016, 4768434344150468] /\
  @FIX(v2, 0) /\ v2 in [-3814780948450624, 3814613582799376]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
