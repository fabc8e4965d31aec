# dot_2_101: an integer of magnitude up to 2^53 does not round.
# Covers 5 of the 5 operations: _1, _2, ..., r
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ @FIX(x, 0) /\ |x| <= 1b53 -> rnd(x) - x in [0, 0] }
