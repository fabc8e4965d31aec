# dgemm_neg_n35184372088832_p17_f64: the inductive step of DGEMM_NEG, with q = p - 1, after j terms.
# The two denominators have one sign. Coq then applies the mediant lemma, which
# Gappa cannot be given, to get (y - a x) / (q q (j + 1)) >= -1.
#@ -Eprecision=320
#@ -Echange-threshold=0
#@ -Eno-auto-dichotomy
@rnd = float<53, -1074, ne>;

{ q in [1, 9007199254740992] /\ j in [1, 9007199254740992] -> q * q * j * (q * q) in [1, 59285549689505892056868344324448208820874232148807968788202283012051522375647232] }
