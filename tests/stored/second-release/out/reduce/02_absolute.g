# reduce: rounding moves a number of magnitude up to 2^34 by 2^-20 at most.
# Covers 2 of the 6 operations: t; d
#@ -Eprecision=64
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ |x| <= 1b34 -> |rnd(x) - x| <= 1b-20 }
