# dtrsm_n8_p99_f64: for integers in these ranges, v1 - v2 does not round.
# Covers 6 of the 56 operations: t46, t48, ..., t56
#@ -Eprecision=128
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{
  @FIX(v1, 0) /\ v1 in [-8526236144162184, 608004265316714] /\
  @FIX(v2, 0) /\ v2 in [-86902950110312, 4430134282084]
  -> rnd(v1 - v2) - (v1 - v2) in [0, 0]
}
