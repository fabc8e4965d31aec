(** A line's residue: a polynomial in the inputs that it is congruent to, with small
    coefficients. It is computed once, and then serves every claim that depends on the line. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Polynomials Meaning Congruences.
Import ListNotations.
Local Open Scope Z_scope.

(** [c * 2^e], if that is an integer. *)
Definition as_integer (c e : Z) : option Z :=
  if 0 <=? e then Some (shifted c e)
  else let k := Z.shiftr c (- e) in if shifted k (- e) =? c then Some k else None.

Section Residues.
Variables (f : format) (given : list obligation) (lines : table) (m : Z).

(** A small coefficient is not copied, so that many residues share its digits. *)
Definition reduced (t : term) (rest : list term) : list term :=
  let '(c, e, xs) := t in
  match as_integer c e with
  | Some k => if Z.abs k <? m then t :: rest
              else if is_integer f given lines (1, 0, xs)
                   then match Z.rem k m with 0 => rest | r => (r, 0, xs) :: rest end
                   else t :: rest
  | None => t :: rest
  end.

Definition residue_of (i : positive) : list term :=
  fold_right reduced [] (simplified f given lines (Some (m, 0, [])) (variable (atom Value i))).

End Residues.

(** * Soundness *)

Lemma as_integer_sound : forall c e, if_some (fun k => dyadic c e = IZR k) (as_integer c e).
Proof.
  intros c e. unfold as_integer. destruct (Z.leb_spec 0 e) as [sign|sign].
  - cbn [if_some]. now rewrite <- dyadic_integer, <- (dyadic_shifted c e 0), Z.sub_0_r.
  - cbv zeta. generalize (Z.shiftr c (- e)). intros k.
    destruct (Z.eqb_spec (shifted k (- e)) c) as [<-|]; [|exact I].
    cbn [if_some]. rewrite <- dyadic_integer. apply (dyadic_shifted k 0 e). lia.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Variable m : Z.
Local Open Scope R_scope.
Notation total := (terms_value (atom_value v)).

Lemma reduced_sound : forall t rest,
  exists k, total (t :: rest) - total (reduced f given lines m t rest) = IZR k * IZR m.
Proof.
  intros [[c e] xs] rest. unfold reduced.
  assert (same : forall x, exists k, x - x = IZR k * IZR m) by (exists 0%Z; ring).
  generalize (as_integer_sound c e). destruct (as_integer c e) as [k|]; [intros is_k | trivial].
  destruct (Z.abs k <? m)%Z; [trivial|]. destruct (is_integer _ _ _ _) eqn:whole; [|trivial].
  apply (is_integer_sound truthful) in whole as [n is_n]. exists (Z.quot k m * n)%Z.
  unfold term_value in is_n. cbn [fst snd] in is_n. rewrite dyadic_integer, Rmult_1_l in is_n.
  generalize (f_equal IZR (Z.quot_rem' k m)). rewrite plus_IZR, !mult_IZR. intros parts.
  destruct (Z.rem k m); cbn [terms_value]; unfold term_value; cbn [fst snd];
    rewrite is_k, parts, is_n, ?dyadic_integer; ring.
Qed.

Lemma all_reduced_sound : forall p,
  exists k, total p - total (fold_right (reduced f given lines m) [] p) = IZR k * IZR m.
Proof.
  induction p as [|t p [k later]]; cbn [fold_right]; [exists 0%Z; ring|].
  destruct (reduced_sound t (fold_right (reduced f given lines m) [] p)) as [l first].
  exists (k + l)%Z. rewrite plus_IZR. cbn [terms_value] in *. lra.
Qed.

Theorem residue_of_sound : forall i,
  exists k, v i - total (residue_of f given lines m i) = IZR k * IZR m.
Proof.
  intros i. unfold residue_of.
  destruct (simplified_sound truthful (Some (m, 0%Z, [])) (variable (atom Value i))) as [k first].
  set (p := simplified _ _ _ _ _) in *. destruct (all_reduced_sound p) as [l second].
  rewrite variable_value, atom_means in first. unfold term_value in first.
  cbn [fst snd meaning monomial_value fold_right] in first. rewrite dyadic_integer in first.
  exists (k + l)%Z. rewrite plus_IZR. lra.
Qed.

End Soundness.
