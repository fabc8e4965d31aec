# dtrsm_n22_p5_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 231 of the 462 operations: t2, t4, ..., t462
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-953695237112640, 953653395699844] /\
  @FIX(v2, 0) /\ v2 in [-762911558849792, 762967347400208]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
