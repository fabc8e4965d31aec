# dtrsm_n14_p14_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 12 of the 182 operations: t160, t162, ..., t182
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-5854601861115735, 4463690191187968] /\
  @FIX(v2, 0) /\ v2 in [-404972464159744, 279404049513472]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
