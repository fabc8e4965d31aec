# dtrsm_n16_p10_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 120 of the 240 operations: t2, t4, ..., t240
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-4658329674399663, 4341670325600256] /\
  @FIX(v2, 0) /\ v2 in [-3871879116300288, 4228120883699712]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
