# dtrsm_n31_p3_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 465 of the 930 operations: t1, t3, ..., t929
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 2] /\
  @FIX(v2, 0) /\ v2 in [-68630377364884, 68630377364882]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
