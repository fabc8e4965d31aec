(** Cutting the range of a line in two, and deriving the later lines again on each piece.
    A piece may have a coarser grain than the whole; the smallest pieces are single inputs. *)

From Coq Require Import ZArith Reals List FMapPositive.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Meaning Ideals Steps.
Import ListNotations.
Local Open Scope Z_scope.

Section Splitting.
Variables (f : format) (given : list obligation) (here : positive).

(** Here [None] means that no run is left. *)
Definition derived_again (lines : table) (e : entry) : option entry :=
  match code e, step_of (code e) with
  | InputBetween l h, _ =>
      match polynomial_fact lines l, polynomial_fact lines h with
      | Some a, Some b => let? c := meet (known e) (span a b) in Some (Entry (code e) c (rounding e) (same e) (residue e))
      | _, _ => Some e
      end
  | _, Some (_, o) => match ideal_fact lines o with Some a => improved f given lines e a | None => Some e end
  | _, None => Some e
  end.

Fixpoint refreshed (cone : list Z) (lines : table) : option table :=
  match cone with
  | [] => Some lines
  | back :: later =>
      match PositiveMap.find (line here back) lines with
      | Some e => let? e := derived_again lines e in refreshed later (PositiveMap.add (line here back) e lines)
      | None => Some lines
      end
  end.

(** The table where line [i] stands in relation [r] to m * 2^e. *)
Definition piece (cone : list Z) (lines : table) (i : positive) (r : relation) (m n : Z) :=
  match PositiveMap.find i lines with
  | Some e =>
      let? (a, _, _) := compared (known e) r (constant m n) in
      let? a := match line_format f e with Some g => as_float g a | None => Some a end in
      refreshed cone (PositiveMap.add i (Entry (code e) a (rounding e) (same e) (residue e)) lines)
  | None => Some lines
  end.

(** Whether [test] passes on every piece. Until it does, the next of [halved] is cut in halves. *)
Fixpoint everywhere (test : table -> bool) (cone halved : list Z) (lines : table) : bool :=
  if test lines then true else
  match halved with
  | [] => false
  | back :: later =>
      match known_of lines (Line (line here back)) with
      | Some a =>
          let half r := match piece cone lines (line here back) r (lo a + hi a) (scale a - 1) with
                        | Some narrowed => everywhere test cone later narrowed
                        | None => true
                        end in
          if half AtMost then half Greater else false
      | None => false
      end
  end.

End Splitting.

(** * Soundness *)

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given}.
Variable here : positive.

Lemma derived_again_sound : forall lines i e, true_table v lines -> true_entry v i e ->
  surely (true_entry v i) (derived_again f given lines e).
Proof.
  intros lines i e truthful truth.
  assert (step : surely (true_entry v i)
    match step_of (code e) with
    | Some (_, o) => match ideal_fact lines o with Some a => improved f given lines e a | None => Some e end
    | None => Some e
    end).
  { generalize (entry_step truth). destruct (step_of (code e)) as [[t o]|]; trivial. intros step.
    generalize (ideal_fact_sound truthful o). destruct (ideal_fact lines o); trivial.
    rewrite <- (ideal_of_step step). now apply improved_sound. }
  unfold derived_again. generalize (true_ends truth), (fun a => with_known v i e a truth).
  destruct (code e) as [|l h| | |]; trivial. intros between narrowed.
  generalize (polynomial_fact_sound truthful l), (polynomial_fact_sound truthful h).
  destruct (polynomial_fact lines l) as [a|], (polynomial_fact lines h) as [b|]; trivial.
  intros in_a in_b.
  take (meet_keeps _ _ _ (true_known truth) (within_span _ _ _ _ _ in_a in_b (between l h eq_refl)))
    as c in_c. now apply narrowed.
Qed.

Lemma refreshed_sound : forall cone lines, true_table v lines ->
  surely (true_table v) (refreshed f given here cone lines).
Proof.
  induction cone as [|back later IH]; intros lines truthful; [exact truthful|]. cbn [refreshed].
  generalize (truthful (line here back)). destruct (PositiveMap.find _ lines) as [e|]; trivial.
  intros truth. take (derived_again_sound lines _ e truthful truth) as new better.
  now apply IH, every_entry_add.
Qed.

Lemma piece_sound : forall cone lines i r m n, true_table v lines -> stands (v i) r (dyadic m n) ->
  surely (true_table v) (piece f given here cone lines i r m n).
Proof.
  intros cone lines i r m n truthful side. unfold piece.
  generalize (truthful i). destruct (PositiveMap.find i lines) as [e|]; trivial. intros truth.
  take (compared_keeps _ _ _ _ _ (true_known truth) (within_constant m n) side) as [[a ?] ?] [in_a _].
  assert (float : keeps (match line_format f e with Some g => as_float g a | None => Some a end) (v i)).
  { generalize (rounded_line i e truth). destruct (line_format f e) as [g|]; [|trivial].
    intros rounds. apply as_float_keeps; [rewrite rounds; apply rounded_is_float | exact in_a]. }
  take float as b in_b. now apply refreshed_sound, every_entry_add, with_known.
Qed.

Theorem everywhere_sound : forall test cone halved lines, true_table v lines ->
  everywhere f given here test cone halved lines = true ->
  exists narrowed, true_table v narrowed /\ test narrowed = true.
Proof.
  intros test cone. induction halved as [|back later IH]; intros lines truthful; cbn [everywhere];
    (destruct (test lines) eqn:passes; [now exists lines|]); [discriminate|].
  destruct (known_of _ _) as [a|]; [|discriminate]. cbv zeta. intros [below above]%andb_prop.
  destruct (related_spec (v (line here back)) AtMost (dyadic (lo a + hi a) (scale a - 1))) as [side|side];
    [revert below | revert above; cbn [negated] in side];
    take (piece_sound cone lines _ _ _ _ truthful side) as narrowed better; now apply IH.
Qed.

End Soundness.
