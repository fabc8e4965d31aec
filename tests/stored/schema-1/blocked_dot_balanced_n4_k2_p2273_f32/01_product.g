# blocked_dot_balanced_n4_k2_p2273_f32: for integers in these ranges, v1 * v2 does not round.
# Covers 4 of the 10 operations: t1; t3; t6; t8
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<24, -149, ne>;

{
  @FIX(v1, 0) /\ v1 in [-1136, 1136] /\
  @FIX(v2, 0) /\ v2 in [-1136, 1136]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
