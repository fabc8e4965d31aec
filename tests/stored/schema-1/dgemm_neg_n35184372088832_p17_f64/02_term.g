# dgemm_neg_n35184372088832_p17_f64: the inductive step of DGEMM_NEG, with q = p - 1.
# One more term -a x, over its share q q of the bound, is at least -1.
#@ -Eprecision=320
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ q in [1, 9007199254740992] /\ a / q in [0, 1] /\ x / q in [0, 1] -> (-(a * x)) / (q * q) in [-1, 0] }

# Coq proves this identity.
(-(a * x)) / (q * q) -> -((a / q) * (x / q)) { q <> 0 };
