# dtrsm_n17_p9_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 15 of the 272 operations: t244, t246, ..., t272
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-7279149033128896, 7545012477685768] /\
  @FIX(v2, 0) /\ v2 in [-710354220227584, 753760496889920]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
