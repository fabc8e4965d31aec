# dtrsm_n34_p3_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 30 of the 1122 operations: t1064, t1066, ..., t1122
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-5559060566555520, 5559060566555522] /\
  @FIX(v2, 0) /\ v2 in [-137260754729768, 137260754729764]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
