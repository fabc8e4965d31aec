(** What is true of a line, as inequalities between its atoms. A law is a list of
    cases, one of which holds; a case is a list of polynomials, none of which is negative. *)

From Coq Require Import ZArith Reals List FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals Steps.
From Obligen Require Import Atoms Expansions.
Import ListNotations.
Local Open Scope Z_scope.

Inductive law :=
| Always (back : Z)         (* a line's symbolic ends, and the equation of a division or a root *)
| Choice (back : Z)         (* by a step's condition, or by the sign that it truncates toward *)
| RelativeError (back : Z)  (* by the sign of the ideal result *)
| Fitting (back : Z)        (* the ideal result is too large for its grain, or does not round *)
| Order (back other : Z)    (* rounding keeps the order of two ideal results *)
| Cut (p : written).        (* a polynomial is at least zero, or a whole grain below *)

Notation case := (list (list term)).

Definition both_ways (p : list term) : case := [p; negation p].
Definition each_with (more : case) : list case -> list case := map (app more).

Section Cases.
Variables (f : format) (given : list obligation) (here : positive) (lines : table).
Let fact_of := atom_fact f given lines.
Let x := of_operand lines.

(** The ways in which [d] can stand in relation [r] to zero. *)
Definition sides (r : relation) (d : list term) : list case :=
  let positive p := [match (let? a := evaluate fact_of p in grain a) with
                     | Some g => difference p (number 1 g)
                     | None => p
                     end] in
  match r with
  | Less => [positive (negation d)] | Greater => [positive d]
  | Different => [positive (negation d); positive d]
  | AtMost => [[negation d]] | AtLeast => [[d]] | Equal => [both_ways d]
  end.

Definition equation (i : positive) (result : list term) (o : operation) : option (list term) :=
  match o with
  | Div a b => let? y := known_of lines b in let? _ := inverse y in
               Some (difference (product result (x b)) (x a))
  | Sqrt a => let? y := known_of lines a in let? _ := root y in
              Some (difference (product result result) (x a))
  | Mod _ _ | Bmod _ _ | Fmod _ _ => option_map (difference result) (expansion lines i o)
  | _ => None
  end.

Definition always (i : positive) (e : entry) : case :=
  let value := variable (atom Value i) in
  match ends lines e with Some (l, h) => [difference value l; difference h value] | None => [] end ++
  match (let? (_, o) := step_of (code e) in equation i (ideal_atom i e) o) with
  | Some p => both_ways p
  | None => []
  end.

Definition by_sign (a p : list term) : list case := [[a; p]; [negation a; negation p]].

Definition by_condition (i : positive) (result : list term) (o : operation) : option (list case) :=
  let? (a, r, b) := condition o in let? (yes, no) := arms lines o in
  let side r arm flag :=
    each_with (both_ways (difference result arm) ++
               if has_flag o then both_ways (difference (variable (atom Auxiliary i)) (number flag 0)) else [])
              (sides r (difference (x a) (x b))) in
  Some (side r yes 1 ++ side (negated r) no 0).

Definition choice (i : positive) (e : entry) : option (list case) :=
  let? (_, o) := step_of (code e) in
  match o with
  | Trunc a => Some (by_sign (x a) (difference (x a) (ideal_atom i e)))
  | Fmod a _ => let? _ := quotient_fact lines o in Some (by_sign (x a) (ideal_atom i e))
  | _ => by_condition i (ideal_atom i e) o
  end.

Definition relative_error (i : positive) (e : entry) : option (list case) :=
  let? ratio := fact_of (atom Ratio i) in
  let error := variable (atom Error i) in
  let side size := let most := product (number (magnitude ratio) (scale ratio)) size in
                   [size; difference most error; sum most error] in
  Some [side (ideal_atom i e); side (negation (ideal_atom i e))].

Definition fitting (i : positive) (e : entry) : option (list case) :=
  let? g := line_format f e in let? fine := grain (ideal_of e) in
  let most := fine + Zpos (precision g) in
  if unrounded given g (Fact (-1) 1 most (Some fine))
  then Some [[difference (ideal_atom i e) (number 1 most)];
             [difference (negation (ideal_atom i e)) (number 1 most)];
             both_ways (variable (atom Error i))]
  else None.

(** Whether the value of line [j] is what [g] rounds its ideal result to. *)
Definition rounds_to (g : format) (j : positive) (e : entry) : bool :=
  match rounding e, line_format f e with
  | None, _ => is_float f given lines g (Line j)
  | _, Some h => same_format g h
  | _, None => false
  end.

Definition in_order (j i : positive) (e : entry) : option (list case) :=
  let? g := line_format f e in let? other := PositiveMap.find j lines in
  let ideals := difference (ideal_atom i e) (ideal_atom j other) in
  let values := difference (variable (atom Value i)) (variable (atom Value j)) in
  if rounds_to g j other
  then Some (each_with [negation values] (sides Less ideals) ++
             each_with (both_ways values) (sides Equal ideals) ++
             each_with [values] (sides Greater ideals))
  else None.

Definition cases (l : law) : option (list case) :=
  let at_line back rule := let? e := PositiveMap.find (line here back) lines in rule (line here back) e in
  match l with
  | Always back => at_line back (fun i e => Some [always i e])
  | Choice back => at_line back choice
  | RelativeError back => at_line back relative_error
  | Fitting back => at_line back fitting
  | Order back other => at_line back (in_order (line here other))
  | Cut p => let p := located here p in Some (sides AtLeast p ++ sides Less p)
  end.

End Cases.

(** * Soundness *)

Local Open Scope R_scope.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Notation total := (terms_value (atom_value v)).

Definition true_case : case -> Prop := Forall (fun p => 0 <= total p).
Definition true_law : list case -> Prop := Exists true_case.

Local Ltac inequalities :=
  repeat apply Forall_cons; try apply Forall_nil;
  repeat first [rewrite difference_value | rewrite negation_value | rewrite sum_value
               | rewrite product_value | rewrite number_value | rewrite variable_value
               | rewrite (of_operand_value truthful) | rewrite atom_means]; cbn [meaning].

Lemma both_ways_true : forall p, total p = 0 -> true_case (both_ways p).
Proof. intros p nothing. inequalities; lra. Qed.

Lemma each_with_true : forall more l, true_case more -> true_law l -> true_law (each_with more l).
Proof.
  intros more l first. unfold true_law, each_with. rewrite Exists_map. apply Exists_impl.
  intros c second. now apply Forall_app.
Qed.

Lemma sides_true : forall r d, stands (total d) r 0 -> true_law (sides f given lines r d).
Proof.
  assert (positive : forall d, 0 < total d -> true_law (sides f given lines Greater d)).
  { intros d sign. apply Exists_cons_hd.
    generalize (evaluate_sound _ _ (atom_fact_sound truthful) d).
    destruct (evaluate _ d) as [a|]; [intros [_ of_d] | intros _; inequalities; lra].
    generalize (gap_between _ _ _ (zero_has_grain _) of_d sign).
    destruct (grain a); cbn [gap_value]; intros apart; inequalities; rewrite ?dyadic_one; lra. }
  assert (negative : forall d, total d < 0 -> true_law (sides f given lines Less d)).
  { intros d sign. apply (positive (negation d)). rewrite negation_value. lra. }
  intros [] d side; cbn [stands] in side; auto; try (apply Exists_cons_hd; inequalities; lra).
  apply (Exists_app _ [_] [_]). apply Rdichotomy in side as [side|side];
    [left; now apply negative | right; now apply positive].
Qed.

Lemma equation_true : forall i t o result, computes v i t o -> total result = ideal v o ->
  if_some (fun p => total p = 0) (equation lines i result o).
Proof.
  intros i t o result step same. pose proof (expansion_sound truthful i t o step) as expanded.
  destruct o as [| | | | | |a b| | | | | | | | | | | |a]; try exact I; unfold equation.
  2-4: take expanded as p is_p; cbn [option_map if_some]; rewrite difference_value; lra.
  - take (operand_bounds truthful b) as y in_y. take (inverse_sound _ _ in_y) as z [nonzero _].
    cbn [if_some]. inequalities. rewrite same. cbn [ideal]. now field.
  - take (operand_bounds truthful a) as y in_y. take (root_sound _ _ in_y) as z [sign _].
    cbn [if_some]. inequalities. rewrite same. cbn [ideal]. rewrite sqrt_sqrt by exact sign. ring.
Qed.

Lemma by_sign_true : forall a p, (0 <= total a -> 0 <= total p) -> (total a <= 0 -> total p <= 0) ->
  true_law (by_sign a p).
Proof.
  intros a p up down. destruct (Rle_or_lt 0 (total a)); [|apply Exists_cons_tl];
    apply Exists_cons_hd; inequalities; lra.
Qed.

Section OneLine.
Variables (i : positive) (e : entry).
Hypothesis truth : true_entry v i e.
Let is_ideal := ideal_atom_value i e truth.

Lemma always_true : true_case (always lines i e).
Proof.
  apply Forall_app. split.
  - generalize (ends_sound truthful i e truth). destruct (ends lines e) as [[l h]|]; cbn [if_some];
      intros between; inequalities; lra.
  - generalize (entry_step truth). destruct (step_of (code e)) as [[t o]|]; [|constructor].
    intros step. generalize (equation_true i t o _ step (eq_trans is_ideal (ideal_of_step step))).
    destruct (equation _ _ _ _); [apply both_ways_true | constructor].
Qed.

Lemma by_condition_true : forall t o, computes v i t o ->
  if_some true_law (by_condition f given lines i (ideal_atom i e) o).
Proof.
  intros t o step. unfold by_condition.
  destruct (condition o) as [[[a r] b]|] eqn:is_condition; [|exact I].
  take (arms_sound truthful o a r b is_condition) as [yes no] chosen.
  rewrite <- (ideal_of_step step), <- is_ideal in chosen.
  pose proof (flag_value i t o a r b step is_condition) as flag. apply Exists_app.
  destruct (related_spec (value v a) r (value v b)) as [side|side]; [left | right];
    (apply each_with_true; [apply Forall_app; split | apply sides_true; inequalities;
                                                      now apply stands_to_zero]).
  1, 3: apply both_ways_true; rewrite difference_value; lra.
  all: destruct (has_flag o); [apply both_ways_true | constructor].
  all: rewrite difference_value, variable_value, number_value, dyadic_integer, flag; trivial; ring.
Qed.

Lemma choice_true : if_some true_law (choice f given lines i e).
Proof.
  unfold choice. take (entry_step truth) as [t o] step. generalize (by_condition_true t o step).
  pose proof (eq_trans is_ideal (ideal_of_step step)) as same.
  destruct o as [| | | | | | | | | |a| | |a m| | | | |]; trivial; intros _.
  - apply by_sign_true; inequalities; rewrite same; cbn [ideal]; intros sign.
    + rewrite Ztrunc_floor by exact sign. generalize (Zfloor_lb (value v a)). lra.
    + rewrite Ztrunc_ceil by exact sign. generalize (Zceil_ub (value v a)). lra.
  - take (quotient_fact_sound truthful (Fmod a m) a m (or_intror (or_intror eq_refl))) as k [positive _].
    apply by_sign_true; inequalities; rewrite same; intros sign;
      now apply (truncated_remainder _ _ positive).
Qed.

Lemma relative_error_true : if_some true_law (relative_error f given lines i e).
Proof.
  unfold relative_error. take (atom_fact_sound truthful (atom Ratio i)) as ratio small.
  apply at_most_magnitude, Rabs_le_inv in small. rewrite atom_means in small.
  pose proof (value_from_ratio v i) as error.
  destruct (product_between (ideal_at v i) _ _ _ small) as [up down].
  destruct (Rle_or_lt 0 (ideal_at v i)); [|apply Exists_cons_tl];
    apply Exists_cons_hd; inequalities; rewrite is_ideal; lra.
Qed.

Lemma fitting_true : if_some true_law (fitting f given i e).
Proof.
  unfold fitting. take (rounded_line i e truth) as g rounds.
  assert (in_ideal : within (ideal_of e) (ideal_at v i)).
  { generalize (true_rounding truth). unfold ideal_of.
    destruct (rounding e); [trivial | intros <-; apply truth]. }
  apply proj2 in in_ideal. destruct (grain (ideal_of e)) as [fine|]; [|exact I].
  generalize (fine + Zpos (precision g))%Z. intros most.
  destruct (unrounded _ _ _) eqn:small; [|exact I].
  destruct (Rle_or_lt (dyadic 1 most) (ideal_at v i)); [|apply Exists_cons_tl].
  { apply Exists_cons_hd. inequalities. rewrite is_ideal. lra. }
  destruct (Rle_or_lt (dyadic 1 most) (- ideal_at v i)); [|apply Exists_cons_tl].
  { apply Exists_cons_hd. inequalities. rewrite is_ideal. lra. }
  apply Exists_cons_hd, both_ways_true. inequalities.
  rewrite rounds, (unrounded_sound _ _ _ _ (certificates v) small); [ring|].
  split; [|exact in_ideal]. unfold low, high. cbn [lo hi scale]. rewrite (dyadic_opp 1). lra.
Qed.

Lemma rounds_to_true : forall g, rounds_to f given lines g i e = true ->
  v i = nearest_even g (ideal_at v i).
Proof.
  intros g. unfold rounds_to. generalize (true_rounding truth). destruct (rounding e).
  - intros _. take (rounded_line i e truth) as h rounds. now intros ->%same_format_sound.
  - intros <- float%(is_float_sound truthful)%float_is_unrounded. now symmetry.
Qed.

End OneLine.

Lemma in_order_true : forall j i e, true_entry v i e -> if_some true_law (in_order f given lines j i e).
Proof.
  intros j i e truth. unfold in_order. take (rounded_line i e truth) as g first.
  take (truthful j) as other true_other.
  destruct (rounds_to _ _ _ _ _ _) eqn:second; [|exact I]. apply rounds_to_true in second; trivial.
  generalize (rounding_is_monotonic g (ideal_at v i) (ideal_at v j)),
    (rounding_is_monotonic g (ideal_at v j) (ideal_at v i)). rewrite <- first, <- second.
  intros up down. unfold if_some, true_law. rewrite !Exists_app.
  destruct (Rtotal_order (ideal_at v i) (ideal_at v j)) as [side|[side|side]];
    [left | right; left | right; right];
    (apply each_with_true; [inequalities; lra | apply sides_true]);
    rewrite difference_value, (ideal_atom_value i e truth), (ideal_atom_value j other true_other);
    cbn [stands]; lra.
Qed.

Theorem cases_sound : forall here l, if_some true_law (cases f given here lines l).
Proof.
  intros here [back|back|back|back|back other|p]; unfold cases;
    try take (truthful (line here back)) as e truth.
  - now apply Exists_cons_hd, always_true.
  - now apply choice_true.
  - now apply relative_error_true.
  - now apply fitting_true.
  - now apply in_order_true.
  - apply Exists_app. destruct (Rle_or_lt 0 (total (located here p))); [left | right];
      now apply sides_true.
Qed.

End Soundness.
