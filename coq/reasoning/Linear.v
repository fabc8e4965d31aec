(** The checker for linear arithmetic. A refutation splits by laws until, in each case,
    a sum of premises with positive factors comes out negative. A product of atoms is
    one more unknown. How the refutation was found does not matter here. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Polynomials Meaning Atoms Expansions Laws.
Import ListNotations.
Local Open Scope Z_scope.

(** A polynomial that is not negative. *)
Inductive premise :=
| Low (factors : list (kind * Z))   (* a product of atoms, less its lower bound *)
| High (factors : list (kind * Z))  (* its upper bound, less the product *)
| Assumed (depth index : Z)         (* from one of the cases at hand, the latest first *)
| Times (p q : premise).

Inductive refutation :=
| Negative                                            (* the sum so far is below zero *)
| Adding (m e : Z) (p : premise) (r : refutation)  (* m * 2^e times a premise *)
| ByCases (l : law) (each : list refutation).

(** The goal is below, or above, m * 2^e: [r] refutes the opposite. *)
Inductive limit := Below (m e : Z) (r : refutation) | Above (m e : Z) (r : refutation).

Definition replaced (definitions : list (positive * list term)) (p : list term) : list term :=
  fold_left (fun p '(x, d) => substitute x d p) definitions p.

Section Check.
Variables (f : format) (given : list obligation) (here : positive) (lines : table).
Let fact_of := atom_fact f given lines.

Fixpoint premise_terms (assumed : list case) (p : premise) : option (list term) :=
  match p with
  | Low factors => let q := located here [(1, 0, factors)] in let? a := evaluate fact_of q in
                   Some (difference q (number (lo a) (scale a)))
  | High factors => let q := located here [(1, 0, factors)] in let? a := evaluate fact_of q in
                    Some (difference (number (hi a) (scale a)) q)
  | Assumed depth index => let? c := nth_error assumed (Z.to_nat depth) in nth_error c (Z.to_nat index)
  | Times p q => let? a := premise_terms assumed p in let? b := premise_terms assumed q in
                 Some (product a b)
  end.

Definition definitions_of : list (kind * Z) -> list (positive * list term) :=
  flat_map (fun '(k, back) => match atom_definition lines k (line here back) with
                              | Some d => [(atom k (line here back), d)]
                              | None => []
                              end).

Section Refutes.
Variable definitions : list (positive * list term).

Fixpoint refutes (r : refutation) (assumed : list case) (so_far : list term) : bool :=
  match r with
  | Negative => match evaluate fact_of (replaced definitions so_far) with
                | Some a => hi a <? 0
                | None => false
                end
  | Adding m e p r => match premise_terms assumed p with
                      | Some q => if m <? 0 then false else refutes r assumed (sum (scaled (m, e, []) q) so_far)
                      | None => false
                      end
  | ByCases l each =>
      match cases f given here lines l with
      | Some all =>
          (fix every (each : list refutation) (all : list case) : bool :=
             match each, all with
             | _, [] => true
             | r :: each, c :: all => if refutes r (c :: assumed) so_far then every each all else false
             | [], _ => false
             end) each all
      | None => false
      end
  end.

(** What is left of [a], which is known of [goal]; [None] if the refutation is wrong. *)
Definition limited (goal : list term) (l : limit) (a : fact) : option fact :=
  let past m e r side excess :=
    if refutes r [[excess]] []
    then let? (b, _, _) := compared a side (constant m e) in Some b else None in
  match l with
  | Below m e r => past m e r Less (difference goal (number m e))
  | Above m e r => past m e r Greater (difference (number m e) goal)
  end.

End Refutes.

(** What is known of [goal], with the [unfolded] atoms replaced in turn by their definitions. *)
Definition linear_bound (unfolded : list (kind * Z)) (limits : list limit) (goal : list term) :=
  let definitions := definitions_of unfolded in
  fold_right (fun l a => let? a := a in limited definitions goal l a)
    (let? a := evaluate fact_of goal in let? b := evaluate fact_of (replaced definitions goal) in meet a b)
    limits.

End Check.

(** * Soundness *)

Local Open Scope R_scope.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Variable here : positive.
Notation total := (terms_value (atom_value v)).
Let evaluated := evaluate_sound _ _ (atom_fact_sound truthful).

Lemma replaced_value : forall unfolded p,
  total (replaced (definitions_of here lines unfolded) p) = total p.
Proof.
  unfold replaced, definitions_of. induction unfolded as [|[k back] rest IH]; intros p; [reflexivity|].
  cbn [flat_map]. generalize (atom_definition_sound truthful k (line here back)).
  destruct (atom_definition _ _ _); intros same; [|apply IH].
  cbn [app fold_left]. rewrite IH. now apply substitute_value.
Qed.

Lemma premise_sound : forall assumed p, Forall (true_case (v := v)) assumed ->
  if_some (fun q => 0 <= total q) (premise_terms f given here lines assumed p).
Proof.
  intros assumed p granted. induction p as [factors|factors|depth index|p IH q IH'];
    cbn [premise_terms]; cbv zeta.
  1, 2: take (evaluated (located here [(1, 0, factors)]%Z)) as a [between _]; cbn [if_some];
    rewrite difference_value, number_value; unfold low, high in between; lra.
  - destruct (nth_error assumed _) as [c|] eqn:first; [|exact I].
    destruct (nth_error c _) as [q|] eqn:second; [|exact I]. apply nth_error_In in first, second.
    exact (proj1 (Forall_forall _ _) (proj1 (Forall_forall _ _) granted c first) q second).
  - take IH as a first. take IH' as b second. cbn [if_some]. rewrite product_value.
    now apply Rmult_le_pos.
Qed.

Lemma refutes_sound : forall unfolded r assumed so_far,
  Forall (true_case (v := v)) assumed -> 0 <= total so_far ->
  refutes f given here lines (definitions_of here lines unfolded) r assumed so_far <> true.
Proof.
  intros unfolded. fix IH 1. intros [|m e p r|l each] assumed so_far granted sign; cbn [refutes].
  - take (evaluated (replaced (definitions_of here lines unfolded) so_far)) as a in_a.
    rewrite replaced_value in in_a. intros negative%Z.ltb_lt.
    apply (sign_within _ _ in_a) in negative. lra.
  - take (premise_sound assumed p granted) as q positive.
    destruct (Z.ltb_spec m 0); [discriminate|]. apply (IH r _ _ granted).
    rewrite sum_value, scaled_value. apply Rplus_le_le_0_compat, sign. apply Rmult_le_pos, positive.
    apply Rmult_le_pos; [now apply dyadic_nonnegative | apply Rle_0_1].
  - take (cases_sound truthful here l) as all holds. revert all holds.
    induction each as [|r each others]; intros [|c all] holds;
      [inversion holds | discriminate | inversion holds |].
    specialize (IH r (c :: assumed) so_far). destruct (refutes _ _ _ _ _ r _ _); [|discriminate].
    apply Exists_cons in holds as [first|later]; [|now apply others].
    now elim (IH (Forall_cons _ first granted) sign).
Qed.

Theorem linear_bound_sound : forall unfolded limits goal,
  bounds (linear_bound f given here lines unfolded limits goal) (total goal).
Proof.
  intros unfolded limits goal. unfold linear_bound. cbv zeta.
  assert (negative : forall r p,
    refutes f given here lines (definitions_of here lines unfolded) r [[p]] [] = true -> total p < 0).
  { intros r p refuted. apply Rnot_le_lt. intros sign. revert refuted.
    apply refutes_sound; [now repeat apply Forall_cons | apply Rle_refl]. }
  induction limits as [|l limits IH]; cbn [fold_right].
  - take (evaluated goal) as a in_a.
    take (evaluated (replaced (definitions_of here lines unfolded) goal)) as b in_b.
    rewrite replaced_value in in_b. now apply keeps_bounds, meet_keeps.
  - take IH as a in_a. destruct l as [m e r|m e r]; unfold limited;
      (destruct (refutes _ _ _ _ _ _ _ _) eqn:refuted; [apply negative in refuted | exact I]);
      rewrite difference_value, number_value in refuted.
    + lapply (compared_keeps _ Less _ _ _ in_a (within_constant m e)); [|cbn [stands]; lra].
      now destruct (compared _ _ _) as [[[b ?] ?]|]; [intros []|].
    + lapply (compared_keeps _ Greater _ _ _ in_a (within_constant m e)); [|cbn [stands]; lra].
      now destruct (compared _ _ _) as [[[b ?] ?]|]; [intros []|].
Qed.

End Soundness.
