# dtrsm_n13_p17_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 67 of the 156 operations: t2, t4, ..., t134
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-343373217335808, 204977123586064] /\
  @FIX(v2, 0) /\ v2 in [-5493971477377024, 3279633977377024]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
