# dtrsm_n9_p60_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 29 of the 72 operations: t2, t4, ..., t58
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-147716652939303, 17445587057216] /\
  @FIX(v2, 0) /\ v2 in [-8715282523624256, 1029289636375744]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
