# dtrsm_n18_p8_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 137 of the 306 operations: t2, t4, ..., t274
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-975288533811151, 995036303163392] /\
  @FIX(v2, 0) /\ v2 in [-6827019736678400, 6965254122143744]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
