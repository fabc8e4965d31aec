(** What an error-free transformation asks of earlier lines. Each premise is an identity
    of polynomials, so neither the order of operands nor the place of a sign matters. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Polynomials Meaning Ideals Steps Atoms.
From Obligen Require Import Expansions Congruences Sums Products.
Import ListNotations.
Local Open Scope Z_scope.

Inductive signed := Plus (back : Z) | Minus (back : Z) | Number (m e : Z).

(** A number, and how it came by a head. *)
Inductive split :=
| Veltkamp (a p q : signed)  (* p rounds (2^s + 1) a, and q rounds p - a *)
| Given (a head : signed)    (* a constant, split beforehand *)
| Whole (a : signed).        (* so short that it is its own head *)

Definition with_sign {A} (flip : A -> A) (r : signed) (x : A) : A :=
  match r with Minus _ => flip x | _ => x end.

Definition at_most (k : Z) (a : fact) : bool := is_zero a || (top a <=? k).

(** A step as [if c >= d then yes else no]. *)
Definition as_choice (o : operation) : option (operand * operand * operand * operand) :=
  match o with
  | Select c AtLeast d yes no | Select c Less d no yes
  | Select d AtMost c yes no | Select d Greater c no yes => Some (c, d, yes, no)
  | _ => None
  end.

Section Premises.
Variables (f : format) (given : list obligation) (lines : table) (here : positive) (g : format).
Let t := Zpos (precision g).

Definition unsigned (r : signed) : operand :=
  match r with Plus back | Minus back => Line (line here back) | Number m e => Dyadic m e end.

Definition terms_of (r : signed) := with_sign negation r (of_operand lines (unsigned r)).
Definition fact_of (r : signed) := option_map (with_sign opposite r) (known_of lines (unsigned r)).
Definition is_short (r : signed) : bool := is_float f given lines g (unsigned r).

(** [vanishes] stops at a rounded line, but its cofactor may be zero all the same. *)
Fixpoint cancels (steps : nat) (p : list term) : bool :=
  match p, steps with
  | [], _ => true
  | (_, x :: _) :: _, S fewer =>
      let (cofactor, others) := factored x p in
      if vanishes f given lines None cofactor then cancels fewer others else
      match parts x with
      | Some (Value, j) => match (let? e := PositiveMap.find j lines in definition lines j e) with
                           | Some d => cancels fewer (substitute x d p)
                           | None => false
                           end
      | _ => false
      end
  | _, _ => false
  end.

Definition equal (p q : list term) : bool := cancels 100 (difference p q).

(** If [r] is [x] rounded, a bound on [r - x]. *)
Definition error_of (r : signed) (x : list term) : option fact :=
  match unsigned r with
  | Line j =>
      let? e := PositiveMap.find j lines in let? (u, o) := step_of (code e) in
      let? h := format_of f u in let? ideal := expansion lines j o in
      if same_format g h && divisible (emin g) (ideal_of e) && equal (with_sign negation r ideal) x
      then option_map (with_sign opposite r) (atom_fact f given lines (atom Error j)) else None
  | _ => None
  end.

Definition rounds (r : signed) (x : list term) : bool := if error_of r x then true else false.

Definition is_sum (a b s : signed) : bool :=
  is_short a && is_short b && rounds s (sum (terms_of a) (terms_of b)).

(** The condition of Fast2Sum, from the ranges. *)
Definition dominates (a b : signed) : bool :=
  match fact_of a, fact_of b with
  | Some x, Some y => (0 <=? lo (minus (absolute x) (absolute y))) ||
                      match grain x with Some e => below (e + t) y | None => false end
  | _, _ => false
  end.

Definition unrounded_step (a : operand) : option operation :=
  match a with
  | Line j => let? e := PositiveMap.find j lines in
              if rounding e then None else option_map snd (step_of (code e))
  | _ => None
  end.

Definition is_magnitude (c : operand) (a : signed) : bool :=
  let either x := if equal (of_operand lines x) (terms_of a) then true
                  else equal (of_operand lines x) (negation (terms_of a)) in
  match unrounded_step c with Some (Abs x) => either x | _ => false end ||
  match known_of lines c with Some x => (0 <=? lo x) && either c | None => false end.

(** Step [o] gives [first] if [a] is the larger in magnitude, and [second] if [b] is. *)
Definition chooses (o : operation) (a b : signed) (first second : list term) : bool :=
  match as_choice o with
  | Some (c, d, yes, no) => is_magnitude c a && is_magnitude d b &&
                            equal (of_operand lines yes) first && equal (of_operand lines no) second
  | None => false
  end.

Definition whole (x : split) : list term :=
  match x with Veltkamp a _ _ | Given a _ | Whole a => terms_of a end.

Definition head (x : split) : list term :=
  match x with
  | Veltkamp _ p q => difference (terms_of p) (terms_of q)
  | Given _ a | Whole a => terms_of a
  end.

Definition tail (x : split) : list term := difference (whole x) (head x).

(** The head lacks the last [s] bits. *)
Definition is_split (s : Z) (x : split) : bool :=
  (0 <? s) && (s <? t) &&
  match x with
  | Veltkamp a p q =>
      is_short a && rounds p (product (sum (number 1 s) (number 1 0)) (terms_of a)) &&
      rounds q (difference (terms_of p) (terms_of a))
  | Given a h =>
      match fact_of a, fact_of h with
      | Some x, Some y =>
          let e := top x - t in
          divisible e x && (0 <? lo (minus (absolute x) (constant 1 (top x - 1)))) &&
          divisible (e + s) y && at_most (e + s - 1) (minus x y)
      | _, _ => false
      end
  | Whole a => match fact_of a with Some x => divisible (top x - t + s) x | None => false end
  end.

Definition are_halved (s : Z) (x y : split) : bool :=
  (t <=? 2 * s) && (2 * s <=? t + 2) && (s + 2 <=? t) && is_split s x && is_split s y.

End Premises.

(** * Soundness *)

(* Otherwise [Qed] may unroll its millions of steps. *)
Local Opaque vanishes.

Lemma at_most_sound : forall k a x, at_most k a = true -> within a x -> (Rabs x <= power k)%R.
Proof.
  intros k a x [nothing|small%Z.leb_le]%orb_prop in_a.
  - rewrite (is_zero_sound a x nothing in_a), Rabs_R0. apply bpow_ge_0.
  - exact (small_weaken _ _ _ (at_most_top a x in_a) small).
Qed.

Lemma as_choice_sound : forall v o, if_some (fun '(c, d, yes, no) =>
  ideal v o = if Rle_bool (value v d) (value v c) then value v yes else value v no) (as_choice o).
Proof.
  intros v o. destruct o as [| | | | | | | | | | | | | | | |c [] d yes no| |]; cbn; trivial;
    rewrite <- negb_Rlt_bool; now destruct (Rle_bool _ _).
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Variables (here : positive) (g : format).
Local Open Scope R_scope.
Notation total := (terms_value (atom_value v)).
Notation "[ r ]" := (total (terms_of lines here r)).
Notation t := (precision g).

Lemma terms_of_value : forall r, [r] = with_sign Ropp r (value v (unsigned here r)).
Proof.
  intros r. rewrite <- (of_operand_value truthful). destruct r; trivial. apply negation_value.
Qed.

Lemma fact_of_sound : forall r, bounds (fact_of lines here r) [r].
Proof.
  intros r. unfold fact_of. rewrite terms_of_value.
  take (operand_bounds truthful (unsigned here r)) as a in_a.
  destruct r; trivial. now apply within_opposite.
Qed.

Lemma is_short_sound : forall r, is_short f given lines here g r = true -> short t [r].
Proof.
  intros r is_short%(is_float_sound truthful)%generic_format_FLX_FLT. rewrite terms_of_value.
  destruct r; trivial. now apply generic_format_opp.
Qed.

Lemma cancels_sound : forall steps p, cancels f given lines steps p = true -> total p = 0.
Proof.
  induction steps as [|steps IH]; intros [|[c [|x xs]] rest]; try easy. cbn [cancels].
  set (p := _ :: rest). generalize (factored_value (atom_value v) x p).
  destruct (factored x p) as [cofactor others]. destruct (vanishes _ _ _ _ cofactor) eqn:nothing.
  - apply (vanishes_sound truthful) in nothing as [k same]. cbn [fst snd]. intros -> ->%IH.
    rewrite same. ring.
  - intros _. destruct (parts x) as [[[] j]|] eqn:is_x; try discriminate.
    take (truthful j) as e truth.
    take (definition_sound truthful j e truth) as d is_d. intros <-%IH. symmetry.
    apply substitute_value. unfold atom_value at 1. now rewrite is_x.
Qed.

Local Opaque cancels.

Lemma equal_sound : forall p q, equal f given lines p q = true -> total p = total q.
Proof. intros p q same%cancels_sound. rewrite difference_value in same. lra. Qed.

Lemma within_ideal : forall i e, true_entry v i e -> within (ideal_of e) (ideal_at v i).
Proof.
  intros i e truth. generalize (true_rounding truth). unfold ideal_of.
  destruct (rounding e); [trivial | intros <-; apply truth].
Qed.

Lemma error_of_sound : forall r x,
  if_some (fun a => [r] = nearest t (total x) /\ within a ([r] - total x))
          (error_of f given lines here g r x).
Proof.
  intros r x. unfold error_of. rewrite terms_of_value.
  destruct (unsigned here r) as [j|]; [|exact I].
  take (truthful j) as e truth. take (entry_step truth) as [u o] step.
  generalize (value_of_step step). destruct (format_of f u) as [h|]; [intros rounded | easy].
  take (expansion_sound truthful j u o step) as p is_p. rewrite <- (ideal_of_step step) in is_p.
  destruct (_ && _) eqn:tested; [|exact I].
  apply andb_prop in tested as [[<-%same_format_sound on_grid]%andb_prop <-%equal_sound].
  rewrite no_underflow in rounded by exact (divisible_sound _ _ _ on_grid (within_ideal j e truth)).
  take (atom_fact_sound truthful (atom Error j)) as a in_a. rewrite atom_means in in_a.
  destruct r; cbn [option_map if_some with_sign value]; rewrite ?negation_value, <- is_p; auto.
  split; [rewrite round_NE_opp; now f_equal|].
  replace (- v j - _) with (- (v j - ideal_at v j)) by ring. now apply within_opposite.
Qed.

Lemma rounds_sound : forall r x,
  rounds f given lines here g r x = true -> [r] = nearest t (total x).
Proof. intros r x. unfold rounds. now take (error_of_sound r x) as a [rounded _]. Qed.

Lemma is_sum_sound : forall a b s, is_sum f given lines here g a b s = true ->
  short t [a] /\ short t [b] /\ [s] = nearest t ([a] + [b]).
Proof.
  intros a b s [[first%is_short_sound second%is_short_sound]%andb_prop
    rounded%rounds_sound]%andb_prop.
  now rewrite sum_value in rounded.
Qed.

Lemma dominates_sound : forall a b,
  short t [a] -> short t [b] -> dominates lines here g a b = true ->
  short t (nearest t ([a] + [b]) - [a]).
Proof.
  intros a b short_a short_b. unfold dominates.
  take (fact_of_sound a) as x in_x. take (fact_of_sound b) as y in_y.
  intros [larger%Z.leb_le|coarse]%orb_prop.
  - apply fast_two_sum; trivial.
    apply within_absolute in in_x, in_y.
    apply (sign_within _ _ (within_minus _ _ _ _ in_x in_y)) in larger. lra.
  - destruct in_x as [_ of_a]. destruct (grain x) as [e|]; [|discriminate].
    apply fast_two_sum_by_grain with e; trivial. now apply below_sound with y.
Qed.

Lemma unrounded_step_sound : forall a,
  if_some (fun o => value v a = ideal v o) (unrounded_step lines a).
Proof.
  intros [j|]; [|exact I]. unfold unrounded_step. take (truthful j) as e truth.
  destruct (rounding e) eqn:kept; [exact I|]. take (entry_step truth) as [u o] step.
  exact (unrounded_value truth step kept).
Qed.

Lemma is_magnitude_sound : forall c a, is_magnitude f given lines here c a = true ->
  value v c = Rabs [a].
Proof.
  intros c a. unfold is_magnitude. set (p := terms_of lines here a).
  assert (either : forall x, equal f given lines (of_operand lines x) p ||
    equal f given lines (of_operand lines x) (negation p) = true ->
      Rabs (value v x) = Rabs (total p)).
  { intros x. rewrite <- (of_operand_value truthful).
    intros [->%equal_sound| ->%equal_sound]%orb_prop; now rewrite ?negation_value, ?Rabs_Ropp. }
  intros [tested|tested]%orb_prop; revert tested.
  - take (unrounded_step_sound c) as o ->. destruct o; try discriminate. apply either.
  - take (operand_bounds truthful c) as x in_x. intros [sign%Z.leb_le <-%either]%andb_prop.
    symmetry. now apply Rabs_pos_eq, (sign_within x).
Qed.

Lemma chooses_sound : forall o a b first second,
  chooses f given lines here o a b first second = true ->
  Rabs [b] <= Rabs [a] /\ ideal v o = total first \/
  Rabs [a] <= Rabs [b] /\ ideal v o = total second.
Proof.
  intros o a b first second. unfold chooses. take (as_choice_sound v o) as [[[c d] yes] no] ->.
  intros [[[<-%is_magnitude_sound <-%is_magnitude_sound]%andb_prop <-%equal_sound]%andb_prop
    <-%equal_sound]%andb_prop.
  rewrite !(of_operand_value truthful).
  destruct (Rle_bool_spec (value v d) (value v c)); auto using Rlt_le.
Qed.

Lemma is_split_sound : forall s x, is_split f given lines here g s x = true ->
  (0 < s < Zpos t)%Z /\ halved t s (total (whole lines here x)) (total (head lines here x)).
Proof.
  intros s x [[positive%Z.ltb_lt inside%Z.ltb_lt]%andb_prop tested]%andb_prop. split; [lia|].
  revert tested. destruct x as [a p q|a h|a]; cbn [whole head].
  - intros [[short_a%is_short_sound is_p%rounds_sound]%andb_prop is_q%rounds_sound]%andb_prop.
    destruct (has_last_bit t _ _ short_a (Rlt_le _ _ (bpow_mag_gt radix2 _))) as (e & last & _).
    exists e. split; [exact last|].
    rewrite difference_value, is_q, difference_value, is_p, product_value, sum_value, !number_value.
    rewrite dyadic_one, dyadic_integer. now apply veltkamp.
  - take (fact_of_sound a) as x in_x. take (fact_of_sound h) as y in_y.
    intros [[[fine large%Z.ltb_lt]%andb_prop coarse]%andb_prop close]%andb_prop.
    apply (sign_within _ _ (within_minus _ _ _ _ (within_absolute _ _ in_x) (within_constant _ _)))
      in large.
    rewrite dyadic_one in large. exists (top x - Zpos t)%Z. unfold last_bit. rewrite Z.sub_add.
    repeat split; eauto using divisible_sound, at_most_top, at_most_sound, within_minus. right. lra.
  - take (fact_of_sound a) as x in_x. intros coarse.
    pose proof (divisible_sound _ _ _ coarse in_x) as of_a.
    pose proof (at_most_top _ _ in_x) as small.
    destruct (has_last_bit t (top x) [a]) as (e & last & low); [|exact small|].
    + apply (short_if_small _ _ _ of_a), (small_weaken _ _ _ small). lia.
    + exists e. split; [exact last|]. apply own_head, multiple_of_finer with (2 := of_a). lia.
Qed.

End Soundness.
