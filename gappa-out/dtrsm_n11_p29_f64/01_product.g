# dtrsm_n11_p29_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 55 of the 110 operations: t1, t3, ..., t109
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 28] /\
  @FIX(v2, 0) /\ v2 in [-309858408451984, 96341678872348]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
