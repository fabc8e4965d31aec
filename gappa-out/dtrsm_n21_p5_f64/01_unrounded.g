# dtrsm_n21_p5_f64: an integer of magnitude up to 2^53 does not round.
# Covers 420 of the 420 operations: t1, t2, ..., t420
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ @FIX(x, 0) /\ |x| <= 1b53 -> rnd(x) - x in [0, 0] }
