# dtrsm_n13_p17_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 11 of the 156 operations: t136, t138, ..., t156
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-3623007194712832, 5698948600963088] /\
  @FIX(v2, 0) /\ v2 in [-184235969257472, 331858469257472]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
