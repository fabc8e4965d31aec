# dtrsm_n23_p5_f64: for integers in these ranges, v1 * v2 does not round.
# Covers 253 of the 506 operations: t1, t3, ..., t505
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [0, 4] /\
  @FIX(v2, 0) /\ v2 in [-953695237112656, 953653395699844]
  -> rnd(v1 * v2) - (v1 * v2) in [0, 0]
}
