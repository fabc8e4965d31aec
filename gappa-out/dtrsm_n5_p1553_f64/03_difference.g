# dtrsm_n5_p1553_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 3 of the 20 operations: t16; t18; t20
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-23207427064576, 9004501327177232] /\
  @FIX(v2, 0) /\ v2 in [-7476617216, 5801857368320]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
