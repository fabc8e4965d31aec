(** The hints for error-free transformations. One names a quantity of a transformation,
    which has no more bits than the format, and which the step's ideal result equals. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Runs Checker Narrowing Polynomials Meaning Ideals Steps.
From Obligen Require Import Atoms Expansions Derivations Hints Sums Products Premises.
Import ListNotations.
Local Open Scope Z_scope.

(** Among the products of the halves of two numbers. [Crossed] is both heads times tails. *)
Inductive partial := Heads | HeadTail | Tails | Crossed.

(** How many of those products have been added up: the heads come first, and the tails last. *)
Inductive progress := AfterOne | AfterTwo | AfterThree.

(** Here [s] rounds [a + b], [z] rounds [s - a], and [h] rounds the product. *)
Inductive quantity :=
| SumError (a b s : signed)        (* a + b - s *)
| FastSum (a b s : signed)         (* s - a, where ranges show that a is large enough *)
| SortedSum (a b s larger : signed)  (* s - larger, which a comparison chose from a and b *)
| FirstPart (a b s z : signed)     (* s - z *)
| SecondError (a b s z : signed)   (* b - z *)
| ProductError (a b h : signed)    (* a b - h *)
| Head (bits : Z) (x : split)
| Tail (bits : Z) (x : split)
| Partial (bits : Z) (x y : split) (which : partial)
| Excess (bits : Z) (x y : split) (h : signed) (stage : progress).  (* some partial products - h *)

Inductive transformation :=
| Is (q : quantity)
| IsOpposite (q : quantity)
| Complements (other : Z)           (* a choice that takes what an earlier one leaves *)
| EitherError (a b s y z : signed)  (* a choice between Fast2Sum of a and b, and of b and a *)
| Quotient.                         (* it has a grain, so that its products do not underflow *)

(** From zero to the power of two above, on each side that [a] reaches. *)
Definition envelope (a : fact) : fact :=
  Fact (if 0 <=? lo a then 0 else -1) (if hi a <=? 0 then 0 else 1) (top a) None.

Section Transformations.
Variables (f : format) (given : list obligation) (lines : table) (here : positive).
Let of := terms_of lines here.
Let head := head lines here.
Let tail := tail lines here.

Definition terms_for (q : quantity) : list term :=
  match q with
  | SumError a b s => difference (sum (of a) (of b)) (of s)
  | FastSum y _ x | SortedSum _ _ x y | FirstPart _ _ x y | SecondError _ x _ y =>
      difference (of x) (of y)
  | ProductError a b h => difference (product (of a) (of b)) (of h)
  | Head _ x => head x
  | Tail _ x => tail x
  | Partial _ x y Heads => product (head x) (head y)
  | Partial _ x y HeadTail => product (head x) (tail y)
  | Partial _ x y Tails => product (tail x) (tail y)
  | Partial _ x y Crossed => sum (product (head x) (tail y)) (product (tail x) (head y))
  | Excess _ x y h stage =>
      let one := difference (product (head x) (head y)) (of h) in
      let two := sum one (product (head x) (tail y)) in
      match stage with
      | AfterOne => one | AfterTwo => two | AfterThree => sum two (product (tail x) (head y))
      end
  end.

Definition is_justified (g : format) (q : quantity) : bool :=
  let is_sum := is_sum f given lines here g in
  let rounds := rounds f given lines here g in
  match q with
  | SumError a b s => is_sum a b s
  | FastSum a b s => is_sum a b s && dominates lines here g a b
  | SortedSum a b s larger =>
      match larger, unrounded_step lines (unsigned here larger) with
      | Plus _, Some o => is_sum a b s && chooses f given lines here o a b (of a) (of b)
      | _, _ => false
      end
  | FirstPart a b s z | SecondError a b s z => is_sum a b s && rounds z (difference (of s) (of a))
  | ProductError a b h =>
      is_short f given lines here g a && is_short f given lines here g b &&
      rounds h (product (of a) (of b))
  | Head bits x | Tail bits x => is_split f given lines here g bits x
  | Partial bits x y _ => are_halved f given lines here g bits x y
  | Excess bits x y h _ =>
      are_halved f given lines here g bits x y &&
      rounds h (product (whole lines here x) (whole lines here y))
  end.

(** Where there is a better bound than the operands give. *)
Definition bound_for (g : format) (q : quantity) : option fact :=
  let error r x := option_map opposite (error_of f given lines here g r x) in
  let of_tail bits a := around_zero (top a - Zpos (precision g) + bits - 1) in
  match q with
  | SumError a b s => error s (sum (of a) (of b))
  | ProductError a b h => error h (product (of a) (of b))
  | Head bits (Veltkamp a _ _) =>
      let? x := fact_of lines here a in meet (minus x (of_tail bits x)) (envelope x)
  | Tail bits (Veltkamp a _ _) => let? x := fact_of lines here a in Some (of_tail bits x)
  | _ => None
  end.

Definition is_error (q : quantity) : bool :=
  match q with SumError _ _ _ | ProductError _ _ _ => true | _ => false end.

(** The entry of a step that turns out to be exact. *)
Definition exact_entry (e : entry) (bound : option fact) (identity : option (list term)) :=
  let? a := meet (known e) (ideal_of e) in
  let? a := match bound with Some b => meet a b | None => Some a end in
  Some (Entry (code e) a None (if identity then identity else same e) (residue e)).

Definition as_quantity (g : format) (e : entry) (o : operation) (negated : bool) (q : quantity) :=
  let? ideal := expansion lines here o in
  let p := if negated then negation (terms_for q) else terms_for q in
  if divisible (emin g) (ideal_of e) && is_justified g q && equal f given lines ideal p
  then exact_entry e (option_map (fun a => if negated then opposite a else a) (bound_for g q))
                   (if is_error q then Some p else None)
  else None.

Definition as_complement (e : entry) (o : operation) (back : Z) : option entry :=
  let x := of_operand lines in
  let other := Line (line here back) in
  let? (c, d, yes, no) := as_choice o in
  let? (c', d', yes', no') := (let? p := unrounded_step lines other in as_choice p) in
  let same_gap a b a' b' :=
    equal f given lines (difference (x a) (x b)) (difference (x a') (x b')) in
  let matched first second :=
    if same_gap yes no second first
    then exact_entry e None (Some (difference (sum (x yes) (x first)) (x other))) else None in
  if same_gap c d c' d' then matched yes' no'
  (* A minimum and a maximum may disagree on a tie, where both arms are the same. *)
  else if same_gap c d d' c' && (same_gap yes no c d || same_gap yes no d c) then matched no' yes'
  else None.

Definition as_either_error (g : format) (e : entry) (o : operation) (a b s y z : signed) :=
  let less x y := difference (of x) (of y) in
  if is_sum f given lines here g a b s &&
     rounds f given lines here g y (less s a) && rounds f given lines here g z (less s b) &&
     chooses f given lines here o a b (less b y) (less a z)
  then exact_entry e (bound_for g (SumError a b s)) (Some (terms_for (SumError a b s))) else None.

Definition as_quotient (g : format) (e : entry) (o : operation) : option entry :=
  match o with
  | Div a b =>
      let? x := known_of lines a in let? y := known_of lines b in let? least := grain x in
      let z := known e in let spacing := least - top y + 1 - Zpos (precision g) in
      let? z := meet z (Fact (lo z) (hi z) (scale z) (Some spacing)) in
      Some (Entry (code e) z (rounding e) (same e) (residue e))
  | _ => None
  end.

End Transformations.

Definition by_transformations (f : format) (given : list obligation) : extension transformation :=
  fun lines here e h =>
  let? (u, o) := step_of (code e) in let? g := format_of f u in
  match h, rounding e with
  | Is q, _ => as_quantity f given lines here g e o false q
  | IsOpposite q, _ => as_quantity f given lines here g e o true q
  | Quotient, _ => as_quotient lines g e o
  | Complements other, None => as_complement f given lines here e o other
  | EitherError a b s y z, None => as_either_error f given lines here g e o a b s y z
  | _, _ => None
  end.

(** * Soundness *)

Local Opaque equal.

Lemma within_envelope : forall a x y, within a x -> (Rabs y <= power (top a))%R ->
  (Rabs (x - y) <= Rabs x)%R -> within (envelope a) y.
Proof.
  intros a x y (positive & _ & negative & _)%sign_within small%Rabs_le_inv near%Rabs_le_inv.
  split; [|exact I]. unfold low, high. cbn [envelope lo hi scale]. split.
  - destruct (Z.leb_spec 0 (lo a)); [|now rewrite (dyadic_opp 1), dyadic_one].
    rewrite dyadic_zero. rewrite Rabs_pos_eq in near by auto. lra.
  - destruct (Z.leb_spec (hi a) 0); [|now rewrite dyadic_one].
    rewrite dyadic_zero. rewrite Rabs_left1 in near by auto. lra.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Variable here : positive.
Local Open Scope R_scope.
Notation total := (terms_value (atom_value v)).

Local Ltac expand := unfold tail; repeat rewrite ?difference_value, ?sum_value, ?product_value.

Lemma are_halved_sound : forall g s x y, are_halved f given lines here g s x y = true ->
  (0 < s < Zpos (precision g))%Z /\
  (Zpos (precision g) <= 2 * s <= Zpos (precision g) + 2 /\ s + 2 <= Zpos (precision g))%Z /\
  halved (precision g) s (total (whole lines here x)) (total (head lines here x)) /\
  halved (precision g) s (total (whole lines here y)) (total (head lines here y)).
Proof.
  intros g s x y. unfold are_halved. rewrite !andb_true_iff, !Z.leb_le.
  intros [[balanced first%(is_split_sound truthful)] second%(is_split_sound truthful)]. tauto.
Qed.

Lemma justified_is_short : forall g q, is_justified f given lines here g q = true ->
  short (precision g) (total (terms_for lines here q)).
Proof.
  intros g q. pose proof (is_sum_sound truthful here g) as sum.
  pose proof (rounds_sound truthful here g) as rounded.
  destruct q as [a b s|a b s|a b s larger|a b s z|a b s z|a b h|bits x|bits x|bits x y which
                |bits x y h stage]; cbn [is_justified terms_for].
  - expand. intros (first & second & ->)%sum. now apply sum_error.
  - expand. intros [(first & second & ->)%sum large]%andb_prop.
    now apply (dominates_sound truthful).
  - expand. rewrite (terms_of_value truthful here larger).
    destruct larger as [back| |]; try discriminate.
    take (unrounded_step_sound truthful (unsigned here (Plus back))) as o is_o.
    cbn [with_sign]. rewrite is_o.
    intros [(first & second & ->)%sum [[order ->]|[order ->]]%(chooses_sound truthful)]%andb_prop;
      [|rewrite Rplus_comm]; now apply fast_two_sum.
  - expand. intros [(first & second & is_s)%sum ->%rounded]%andb_prop. expand. rewrite is_s.
    now apply two_sum.
  - expand. intros [(first & second & is_s)%sum ->%rounded]%andb_prop. expand. rewrite is_s.
    now apply two_sum.
  - expand. intros [[first second]%andb_prop ->%rounded]%andb_prop. expand.
    apply product_error; now apply (is_short_sound truthful).
  - intros [inside halves]%(is_split_sound truthful).
    apply (halves_are_short _ _ inside _ _ halves).
  - expand. intros [inside halves]%(is_split_sound truthful).
    apply (halves_are_short _ _ inside _ _ halves).
  - intros (inside & balanced & first & second)%are_halved_sound.
    destruct which; expand; apply (dekker _ _ inside balanced _ _ _ _ first second).
  - intros [(inside & balanced & first & second)%are_halved_sound is_h%rounded]%andb_prop.
    rewrite product_value in is_h.
    destruct stage; expand; rewrite is_h; apply (dekker _ _ inside balanced _ _ _ _ first second).
Qed.

Lemma bound_for_sound : forall g q, is_justified f given lines here g q = true ->
  bounds (bound_for f given lines here g q) (total (terms_for lines here q)).
Proof.
  intros g q.
  assert (error : forall r x, bounds (option_map opposite (error_of f given lines here g r x))
                                     (total (difference x (terms_of lines here r)))).
  { intros r x. take (error_of_sound truthful here g r x) as a [_ in_a%within_opposite].
    now rewrite difference_value, <- Ropp_minus_distr. }
  destruct q as [| | | | | |bits [a p q| |]|bits [a p q| |]| |]; try easy;
    try (intros _; apply error).
  all: intros [inside halves]%(is_split_sound truthful); cbn [bound_for terms_for].
  all: take (fact_of_sound truthful here a) as x in_x.
  all: destruct (halves_bounds _ _ inside _ _ _ halves (at_most_top _ _ in_x))
         as (small & near & in_tail%within_around_zero).
  - apply keeps_bounds, meet_keeps; [|exact (within_envelope _ _ _ in_x small near)].
    generalize (within_minus _ _ _ _ in_x in_tail). cbn [whole].
    now replace (_ - (_ - _))%R with (total (head lines here (Veltkamp a p q))) by ring.
  - unfold tail. now rewrite difference_value.
Qed.

Lemma exact_entry_sound : forall e bound identity,
  true_entry v here e -> v here = ideal_at v here ->
  bounds bound (v here) -> if_some (fun p => v here = total p) identity ->
  if_some (true_entry v here) (exact_entry e bound identity).
Proof.
  intros e bound identity truth kept in_bound is_identity. unfold exact_entry.
  pose proof (within_ideal here e truth) as in_ideal. rewrite <- kept in in_ideal.
  take (meet_keeps _ _ _ (true_known truth) in_ideal) as a in_a.
  apply (if_some_then (P := fun b => within b (v here))).
  - destruct bound; [now apply keeps_bounds, meet_keeps | exact in_a].
  - intros b in_b. split; try apply truth; trivial.
    destruct identity; [exact is_identity | apply truth].
Qed.

Section Step.
Variables (e : entry) (u : type) (o : operation).
Hypotheses (truth : true_entry v here e) (step : computes v here u o).

Lemma as_quantity_sound : forall g negated q, v here = nearest_even g (ideal_at v here) ->
  if_some (true_entry v here) (as_quantity f given lines here g e o negated q).
Proof.
  intros g negated q rounded. unfold as_quantity.
  take (expansion_sound truthful here u o step) as p is_p. rewrite <- (ideal_of_step step) in is_p.
  destruct (_ && _) eqn:tested; [|exact I].
  apply andb_prop in tested as [[on_grid justified]%andb_prop same%(equal_sound truthful)].
  rewrite <- is_p in same.
  assert (kept : v here = ideal_at v here).
  { rewrite rounded, no_underflow by exact (divisible_sound _ _ _ on_grid (within_ideal _ _ truth)).
    apply nearest_exact, (short_equal _ _ _ (justified_is_short g q justified)).
    destruct negated; [rewrite <- negation_value|]; auto. }
  apply exact_entry_sound; trivial; rewrite kept, same; [|now destruct (is_error q)].
  take (bound_for_sound g q justified) as a in_a.
  destruct negated; [rewrite negation_value; now apply within_opposite | exact in_a].
Qed.

Lemma as_quotient_sound : forall g, v here = nearest_even g (ideal_at v here) ->
  if_some (true_entry v here) (as_quotient lines g e o).
Proof.
  intros g. rewrite (ideal_of_step step).
  destruct o as [| | | | | |a b| | | | | | | | | | | |]; try easy.
  intros rounded. unfold as_quotient. take (operand_bounds truthful a) as x [_ of_a].
  take (operand_bounds truthful b) as y small%at_most_top.
  destruct (grain x) as [least|]; [|exact I].
  apply (if_some_then (P := fun z => within z (v here))); [|intros z; now apply with_known].
  apply keeps_bounds, meet_keeps; [apply truth|]. split; [apply (true_known truth)|].
  rewrite rounded. now apply quotient_grain.
Qed.

Hypothesis kept : v here = ideal v o.

Lemma as_complement_sound : forall back,
  if_some (true_entry v here) (as_complement f given lines here e o back).
Proof.
  intros back. unfold as_complement. take (as_choice_sound v o) as [[[c d] yes] no] chosen.
  take (unrounded_step_sound truthful (Line (line here back))) as p is_other.
  take (as_choice_sound v p) as [[[c' d'] yes'] no'] other_chosen.
  assert (gap : forall a b a' b',
    equal f given lines (difference (of_operand lines a) (of_operand lines b))
                        (difference (of_operand lines a') (of_operand lines b')) = true ->
    value v a - value v b = value v a' - value v b').
  { intros a b a' b' same%(equal_sound truthful).
    now rewrite !difference_value, !(of_operand_value truthful) in same. }
  cbv beta zeta. generalize (gap c d c' d'), (gap c d d' c'), (gap yes no c d), (gap yes no d c),
    (gap yes no no' yes'), (gap yes no yes' no'). clear gap. generalize (equal f given lines).
    intros test.
  destruct (test _ _); [intros condition _ _ _ arms _ | destruct (test _ _); [|easy]].
  2: intros _ condition tie other_tie _ arms; destruct (test _ _), (test _ _); try exact I.
  all: cbn [andb orb]; revert arms; (destruct (test _ _); [intros arms | easy]).
  all: apply exact_entry_sound; [exact truth | now rewrite (ideal_of_step step) | exact I|].
  all: cbn [if_some]; expand; rewrite !(of_operand_value truthful), is_other, kept, chosen,
    other_chosen.
  all: destruct (Rle_bool_spec (value v d) (value v c)), (Rle_bool_spec (value v d') (value v c'));
    intuition lra.
Qed.

Lemma as_either_error_sound : forall g a b s y z,
  if_some (true_entry v here) (as_either_error f given lines here g e o a b s y z).
Proof.
  intros g a b s y z. unfold as_either_error. destruct (_ && _) eqn:tested; [|exact I].
  apply andb_prop in tested as [[[justified is_y%(rounds_sound truthful)]%andb_prop
    is_z%(rounds_sound truthful)]%andb_prop chosen%(chooses_sound truthful)].
  assert (is_error : v here = total (terms_for lines here (SumError a b s))).
  { destruct (is_sum_sound truthful _ _ _ _ _ justified) as (first & second & is_s).
    rewrite kept. cbn [terms_for]. destruct chosen as [[order ->]|[order ->]]; expand.
    - rewrite is_y, difference_value, nearest_exact; [ring|]. rewrite is_s. now apply fast_two_sum.
    - rewrite is_z, difference_value, nearest_exact; [ring|]. rewrite is_s, Rplus_comm.
      now apply fast_two_sum. }
  apply exact_entry_sound; [exact truth | now rewrite (ideal_of_step step) | | exact is_error].
  rewrite is_error. now apply bound_for_sound.
Qed.

End Step.
End Soundness.

Theorem transformations_sound : forall f given hints, Forall certified given ->
  forall integers t ranges,
  check (by_hints f given (by_transformations f given) hints) integers t ranges = true ->
  checked f t integers ranges.
Proof.
  intros f given hints. apply extended_sound. intros v lines truthful i e h truth.
  unfold by_transformations. take (entry_step truth) as [u o] step.
  generalize (value_of_step step). destruct (format_of f u) as [g|]; [intros rounded | easy].
  pose proof (unrounded_value truth step) as kept.
  destruct h; try now apply (as_quantity_sound truthful i e u).
  3: now apply (as_quotient_sound truthful i e u).
  all: destruct (rounding e); [exact I|].
  - apply (as_complement_sound truthful i e u); auto.
  - apply (as_either_error_sound truthful i e u); auto.
Qed.
