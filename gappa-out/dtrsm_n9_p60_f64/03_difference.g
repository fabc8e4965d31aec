# dtrsm_n9_p60_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 7 of the 72 operations: t60, t62, ..., t72
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-1177006289315047, 8732728110681472] /\
  @FIX(v2, 0) /\ v2 in [-14946208627168, 147463327372832]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
