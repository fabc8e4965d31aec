# dtrsm_n7_p191_f64: an integer of magnitude up to 2^53 does not round.
# Covers 42 of the 42 operations: t1, t2, ..., t42
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ @FIX(x, 0) /\ |x| <= 1b53 -> rnd(x) - x in [0, 0] }
