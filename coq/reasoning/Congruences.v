(** Whether a polynomial in lines is a multiple of a modulus, or zero. The latest
    line is replaced by its residue or its definition until nothing is left. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Polynomials Meaning Ideals Steps Atoms.
From Obligen Require Import Expansions.
Import ListNotations.
Local Open Scope Z_scope.

Section Vanishing.
Variables (f : format) (given : list obligation) (lines : table).

(** With no modulus, the polynomial must be zero. *)
Variable modulus : option term.

Definition is_integer (t : term) : bool :=
  match term_fact (atom_fact f given lines) t with Some a => divisible 0 a | None => false end.

Definition is_multiple (t : term) : bool :=
  match (let? m := modulus in divided t m) with Some k => is_integer k | None => false end.

(** The terms that start with [x], less the multiples among them, and the terms after. *)
Fixpoint leading (x : positive) (p : list term) : list term * list term :=
  match p with
  | (_, y :: _) as t :: rest =>
      if Pos.eqb x y
      then let (first, others) := leading x rest in (if is_multiple t then first else t :: first, others)
      else ([], p)
  | _ => ([], p)
  end.

(** Either arm of a choice will do if they differ by a multiple. Where the
    condition is an equality, its two sides may also cancel. *)
Definition any_arm (vanishes : list term -> bool) (x : positive) (e : entry) (p : list term) :=
  let? (_, o) := (if rounding e then None else step_of (code e)) in
  let? (a, r, b) := condition o in let? (yes, no) := arms lines o in
  let (yes, no) := match r with Different => (no, yes) | _ => (yes, no) end in
  let kept := substitute x no p in
  let serves arm := vanishes (difference (substitute x arm p) kept) in
  let nothing := difference (of_operand lines a) (of_operand lines b) in
  if serves yes then Some kept else
  match r with
  | Equal | Different => if serves (sum yes nothing) then Some kept
                         else if serves (difference yes nothing) then Some kept else None
  | _ => None
  end.

(** [p] with a line's residue for one factor [x]. What multiplies that must be an integer. *)
Definition by_residue (x : positive) (e : entry) (p : list term) : option (list term) :=
  let? (m, r) := residue e in let (slope, others) := factored x p in
  if is_multiple (m, 0, []) && forallb is_integer slope then Some (sum (product slope r) others)
  else None.

(** [p], whose terms start with [x], without that atom, or with a lower power of it. *)
Definition eliminated (vanishes : list term -> bool) (x : positive) (p : list term) :=
  match parts x with
  | Some (Value, i) =>
      let? e := PositiveMap.find i lines in
      match by_residue x e p with Some q => Some q | None =>
      match definition lines i e with Some d => Some (substitute x d p) | None =>
      match any_arm vanishes x e p with Some q => Some q | None =>
      option_map (fun d => substitute x d p) (atom_definition lines Value i)
      end end end
  | Some (Auxiliary, _) =>  (* a flag or a quotient goes if its factor does *)
      let? a := atom_fact f given lines x in let (slope, others) := factored x p in
      if divisible 0 a then if vanishes slope then Some others else None else None
  | _ => None
  end.

Definition simpler (vanishes : list term -> bool) (p : list term) : option (list term) :=
  match p with
  | [] => Some []
  | (_, []) as t :: rest => if is_multiple t then Some rest else None
  | (_, x :: _) :: _ =>
      match leading x p with
      | ([], others) => Some others
      | (first, others) => let? q := eliminated vanishes x first in Some (sum q others)
      end
  end.

(** What is left after up to 2^[depth] steps, and whether it took them all. *)
Fixpoint repeated (step : list term -> option (list term)) (depth : nat) (p : list term) :=
  match p, depth with
  | [], _ => ([], false)
  | _, O => match step p with Some q => (q, true) | None => (p, false) end
  | _, S less => let (q, goes_on) := repeated step less p in
                 if goes_on then repeated step less q else (q, false)
  end.

Definition is_nothing (p : list term) : bool := match p with [] => true | _ => false end.

Fixpoint simplified_within (nesting : nat) (p : list term) : list term :=
  match nesting with
  | O => p
  | S less => fst (repeated (simpler (fun q => is_nothing (simplified_within less q))) 24 p)
  end.

(** [p], with its latest atom replaced for as long as that can be done. *)
Definition simplified := simplified_within 12.

Definition vanishes (p : list term) : bool := is_nothing (simplified p).

End Vanishing.

(** * Soundness *)

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Variable modulus : option term.
Local Open Scope R_scope.
Notation total := (terms_value (atom_value v)).

Definition negligible (x : R) : Prop :=
  exists k : Z, x = IZR k * match modulus with Some m => term_value (atom_value v) m
    | None => 0 end.

Lemma negligible_zero : forall x, x = 0 -> negligible x.
Proof. intros x ->. exists 0%Z. ring. Qed.

Lemma negligible_sum : forall x y z, negligible x -> negligible y -> z = x + y -> negligible z.
Proof. intros x y z [k ->] [l ->] ->. exists (k + l)%Z. rewrite plus_IZR. ring. Qed.

Lemma is_integer_sound : forall t, is_integer f given lines t = true ->
  integer (term_value (atom_value v) t).
Proof.
  intros t. unfold is_integer. take (term_fact_sound _ _ (atom_fact_sound truthful) t) as a in_a.
  intros whole. exact (integer_if_divisible _ _ whole in_a).
Qed.

Lemma is_multiple_sound : forall t, is_multiple f given lines modulus t = true ->
  negligible (term_value (atom_value v) t).
Proof.
  intros t. unfold is_multiple, negligible. destruct modulus as [m|]; [|discriminate].
  take (divided_value (atom_value v) t m) as k ->. intros [n ->]%is_integer_sound. now exists n.
Qed.

Lemma leading_sound : forall x p, let (first, others) := leading f given lines modulus x p in
  negligible (total p - (total first + total others)).
Proof.
  intros x. induction p as [|[c [|y ys]] p IH]; cbn [leading];
    try (apply negligible_zero; cbn; ring).
  destruct (Pos.eqb x y); [|apply negligible_zero; cbn; ring].
  destruct (leading _ _ _ _ x p) as [first others]. destruct (is_multiple _ _ _ _ _) eqn:multiple.
  - apply (negligible_sum _ _ _ IH (is_multiple_sound _ multiple)). cbn [terms_value]. ring.
  - apply (negligible_sum _ 0 _ IH); [now apply negligible_zero | cbn [terms_value]; ring].
Qed.

Definition alike (p : list term) : option (list term) -> Prop :=
  if_some (fun q => negligible (total p - total q)).
Definition sound_test (test : list term -> bool) := forall p, test p = true -> negligible (total p).

Lemma any_arm_sound : forall test x i e p, sound_test test -> true_entry v i e ->
  atom_value v x = v i ->
  alike p (any_arm lines test x e p).
Proof.
  intros test x i e p sound truth is_x. unfold any_arm, alike.
  destruct (rounding e) eqn:kept; [exact I|].
  take (entry_step truth) as [t o] step. destruct (condition o) as [[[a r] b]|] eqn:is_condition;
    [|exact I].
  take (arms_sound truthful o a r b is_condition) as [yes no] chosen.
  rewrite <- (unrounded_value truth step kept), <- is_x in chosen.
  assert (serves : forall arm other, atom_value v x = total arm \/ atom_value v x = total other ->
    forall next, alike p next ->
    alike p (if test (difference (substitute x arm p) (substitute x other p)) then Some
      (substitute x other p) else next)).
  { intros arm other either next later. destruct (test _) eqn:passes; [|exact later].
    apply sound in passes.
    rewrite difference_value in passes. unfold alike, if_some. destruct either as [same|same].
    - now rewrite (substitute_value _ _ _ _ same) in passes.
    - apply negligible_zero. rewrite (substitute_value _ _ _ _ same). ring. }
  destruct (related_spec (value v a) r (value v b)) as [side|side];
    destruct r; cbn [stands negated] in side; repeat apply serves; try exact I; auto;
    left; autorewrite with values; rewrite !(of_operand_value truthful); lra.
Qed.

Lemma by_residue_sound : forall x i e p, true_entry v i e -> atom_value v x = v i ->
  alike p (by_residue f given lines modulus x e p).
Proof.
  assert (integers : forall q, forallb (is_integer f given lines) q = true -> integer (total q)).
  { induction q as [|t q IH]; [now exists 0%Z|]. cbn [forallb terms_value].
    intros [[a ->]%is_integer_sound [b ->]%IH]%andb_prop. exists (a + b)%Z. now rewrite plus_IZR. }
  intros x i e p truth is_x. unfold by_residue, alike. take (true_residue truth) as [m r] [k close].
  rewrite (factored_value _ x p). destruct (factored x p) as [slope others].
  destruct (_ && _) eqn:tested; [|exact I].
  apply andb_prop in tested as [[l multiple]%is_multiple_sound [n whole]%integers].
  unfold term_value at 1 in multiple. cbn [fst snd monomial_value fold_right] in multiple.
  rewrite dyadic_integer, Rmult_1_r in multiple.
  exists (n * k * l)%Z. cbn [fst snd]. rewrite sum_value, product_value, is_x, whole, !mult_IZR.
  rewrite !Rmult_assoc, <- multiple, <- close. ring.
Qed.

Lemma eliminated_sound : forall test x p, sound_test test ->
  alike p (eliminated f given lines modulus test x p).
Proof.
  intros test x p sound. unfold eliminated.
  assert (same : forall d, atom_value v x = total d -> alike p (Some (substitute x d p))).
  { intros d is_x. apply negligible_zero. rewrite (substitute_value _ _ _ _ is_x). ring. }
  destruct (parts x) as [[[] i]|] eqn:is_x; try exact I; unfold alike.
  - take (truthful i) as e truth.
    assert (means : atom_value v x = v i) by (unfold atom_value; now rewrite is_x).
    generalize (by_residue_sound x i e p truth means).
    destruct (by_residue _ _ _ _ _ _ _); [easy | intros _].
    generalize (definition_sound truthful i e truth). destruct (definition lines i e) as [d|].
    { intros is_d. apply same. now rewrite means. }
    generalize (any_arm_sound test x i e p sound truth means). destruct (any_arm _ _ _ _ _); [easy|].
    intros _ _. take (atom_definition_sound truthful Value i) as d is_d. apply same. now rewrite means.
  - take (atom_fact_sound truthful x) as a in_a. rewrite (factored_value _ x p).
    destruct (factored x p) as [slope others]. destruct (divisible 0 a) eqn:whole; [|exact I].
    destruct (test slope) eqn:passes; [|exact I]. apply sound in passes as [k multiple].
    destruct (integer_if_divisible _ _ whole in_a) as [n ->]. exists (n * k)%Z. cbn [fst snd].
    rewrite multiple, mult_IZR. ring.
Qed.

Lemma simpler_sound : forall test p,
  sound_test test -> alike p (simpler f given lines modulus test p).
Proof.
  intros test [|[c [|x xs]] rest] sound; unfold simpler.
  - apply negligible_zero. ring.
  - destruct (is_multiple _ _ _ _ _) eqn:multiple; [|exact I].
    destruct (is_multiple_sound _ multiple) as [k same].
    exists k. rewrite <- same. cbn [terms_value]. ring.
  - set (p := _ :: rest). generalize (leading_sound x p).
    destruct (leading _ _ _ _ x p) as [[|t first] others];
      [cbn [terms_value]; now rewrite Rplus_0_l|].
    generalize (t :: first). clear t first. intros first dropped.
    unfold alike. take (eliminated_sound test x first sound : if_some _ _) as q close.
    apply (negligible_sum _ _ _ dropped close). rewrite sum_value. ring.
Qed.

Lemma repeated_sound : forall step, (forall p, alike p (step p)) -> forall depth p,
  negligible (total p - total (fst (repeated step depth p))).
Proof.
  intros step sound. assert (same : forall x, negligible (x - x)) by (intros; apply negligible_zero; ring).
  induction depth as [|depth IH]; intros [|t p]; try apply same; cbn [repeated].
  - generalize (sound (t :: p)). destruct (step _); [trivial | intros _; apply same].
  - generalize (IH (t :: p)). destruct (repeated _ _ _) as [q []]; [|trivial].
    intros first. apply (negligible_sum _ _ _ first (IH q)). cbn [fst]. ring.
Qed.

Lemma nothing_left : forall simplify, (forall p, negligible (total p - total (simplify p))) ->
  sound_test (fun p => is_nothing (simplify p)).
Proof.
  intros simplify close p. generalize (close p). destruct (simplify p); [|discriminate].
  cbn [terms_value]. now rewrite Rminus_0_r.
Qed.

Theorem simplified_sound : forall p, negligible (total p - total (simplified f given lines modulus p)).
Proof.
  unfold simplified. generalize 12%nat. intros nesting.
  induction nesting as [|nesting IH]; intros p; cbn [simplified_within]; [apply negligible_zero; ring|].
  apply repeated_sound. intros q. now apply simpler_sound, nothing_left.
Qed.

Theorem vanishes_sound : sound_test (vanishes f given lines modulus).
Proof. exact (nothing_left _ simplified_sound). Qed.

End Soundness.
