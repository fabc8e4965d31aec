# dtrsm_n7_p191_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 5 of the 42 operations: t34, t36, ..., t42
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-282301350380500, 8942431641385190] /\
  @FIX(v2, 0) /\ v2 in [-990467036000, 47053700296100]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
