(** Lines as polynomials in earlier lines and in what each step adds to them. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals Atoms.
Import ListNotations.
Local Open Scope Z_scope.

(** The ideal result of line [i], which is its value unless it may round. *)
Definition ideal_atom (i : positive) (e : entry) : list term :=
  variable (atom (if rounding e then Ideal else Value) i).

(** Whether the step's [Auxiliary] atom, its flag, says which arm is taken. *)
Definition has_flag (o : operation) : bool :=
  match o with Select _ _ _ _ _ | AddIfNegative _ _ | SubIfAtLeast _ _ => true | _ => false end.

Section Expansions.
Variable lines : table.
Let of := known_of lines.

(** An atom, or its value if that is known. *)
Definition symbol (x : positive) (a : option fact) : list term :=
  match (let? a := a in point a) with Some (m, e) => number m e | None => variable x end.

Definition of_operand (a : operand) : list term :=
  match a with Line i => symbol (atom Value i) (of a) | Dyadic m e => number m e end.

Definition of_polynomial (p : polynomial) : list term :=
  sum_all 32 (map (fold_right (fun a => product (of_operand a)) (number 1 0)) p).

(** The two results of a step that chooses by its [condition]. *)
Definition arms (o : operation) : option (list term * list term) :=
  let x := of_operand in
  match o with
  | Abs a => Some (negation (x a), x a)
  | AddIfNegative a m => Some (sum (x a) (x m), x a)
  | SubIfAtLeast a m => Some (difference (x a) (x m), x a)
  | Select _ _ _ yes no => Some (x yes, x no)
  | _ => None
  end.

(** The arm that is taken, if the other never is. *)
Definition only_arm (o : operation) : option (list term) :=
  let? (a, r, b) := condition o in let? x := of a in let? y := of b in
  let? (yes, no) := arms o in
  let r := match o with Abs _ => if hi x <=? 0 then AtMost else r | _ => r end in
  match restricted r (minus x y), restricted (negated r) (minus x y) with
  | None, _ => Some no
  | _, None => Some yes
  | _, _ => None
  end.

(** The ideal result of step [o], at line [i]. *)
Definition expansion (i : positive) (o : operation) : option (list term) :=
  let x := of_operand in
  let auxiliary (_ : unit) := symbol (atom Auxiliary i) (auxiliary_fact lines o) in
  match o with
  | Copy a => Some (x a)
  | Neg a => Some (negation (x a))
  | Add a b => Some (sum (x a) (x b))
  | Sub a b => Some (difference (x a) (x b))
  | Mul a b => Some (product (x a) (x b))
  | Fma a b c => Some (sum (product (x a) (x b)) (x c))
  | Sum p => Some (of_polynomial p)
  | Div a _ => Some (product (x a) (auxiliary tt))
  | Rint a | Floor a | Trunc a =>
      let? y := of a in Some (if divisible 0 y then x a else sum (variable (atom Auxiliary i)) (x a))
  | Mod a m | Bmod a m | Fmod a m => Some (difference (x a) (product (x m) (auxiliary tt)))
  | _ => only_arm o
  end.

(** The value of line [i], with no rounding error in it. *)
Definition definition (i : positive) (e : entry) : option (list term) :=
  match point (known e), same e, rounding e with
  | Some (m, n), _, _ => Some (number m n)
  | _, Some p, _ => Some p
  | _, _, None => let? (_, o) := step_of (code e) in expansion i o
  | _, _, _ => None
  end.

(** A choice as its second arm, plus the gap to its first times its flag. *)
Definition by_flag (i : positive) (o : operation) : option (list term) :=
  let? (yes, no) := arms o in
  if has_flag o then Some (sum (product (variable (atom Auxiliary i)) (difference yes no)) no) else None.

(** An atom in those before it, or in the value and the ideal result of its own line. *)
Definition atom_definition (k : kind) (i : positive) : option (list term) :=
  let? e := PositiveMap.find i lines in let? (_, o) := step_of (code e) in
  let or_by_flag d := match d with Some _ => d | None => by_flag i o end in
  match k, o with
  | Value, _ => if rounding e then definition i e else or_by_flag (definition i e)
  | Ideal, _ => or_by_flag (expansion i o)
  | Error, _ => Some (difference (variable (atom Value i)) (ideal_atom i e))
  | Auxiliary, (Rint a | Floor a | Trunc a) => Some (difference (ideal_atom i e) (of_operand a))
  | Slip, (Floor (Line j) | Trunc (Line j)) => Some (difference (ideal_atom i e) (variable (atom Ideal j)))
  | _, _ => None
  end.

(** Two polynomials that the value of a line lies between. *)
Definition ends (e : entry) : option (list term * list term) :=
  match code e, step_of (code e), rounding e with
  | InputBetween l h, _, _ => Some (of_polynomial l, of_polynomial h)
  | _, Some (_, (Mod a m | Fmod a m | Bmod a m) as o), None =>
      let? x := of a in let? y := of m in let? g := finer (grain x) (grain y) in
      let most := difference (of_operand m) (number 1 g) in
      let half := scaled (1, -1, []) in
      if lo y <=? 0 then None else
      match o with
      | Bmod _ _ => if 0 <=? g
                    then Some (half (difference (number 1 0) (of_operand m)), half (of_operand m))
                    else None
      | Fmod _ _ => Some (if 0 <=? lo x then [] else negation most, most)
      | _ => Some ([], most)
      end
  | _, _, _ => None
  end.

End Expansions.

(** * Soundness *)

Local Open Scope R_scope.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Let of := operand_bounds truthful.
Notation total := (terms_value (atom_value v)).

Lemma symbol_value : forall x a, bounds a (atom_value v x) -> total (symbol x a) = atom_value v x.
Proof.
  intros x [a|] in_a; [|apply variable_value]. unfold symbol. generalize (point_sound _ _ in_a).
  destruct (point a) as [[m e]|]; [intros ->; apply number_value | intros _; apply variable_value].
Qed.

Lemma of_operand_value : forall a, total (of_operand lines a) = value v a.
Proof.
  intros [i|m e]; [exact (symbol_value (atom Value i) _ (of (Line i))) | apply number_value].
Qed.

Lemma of_polynomial_value : forall p, total (of_polynomial lines p) = polynomial_value v p.
Proof.
  intros p. unfold of_polynomial, polynomial_value. rewrite sum_all_value.
  induction p as [|t p IH]; [reflexivity|].
  cbn [map fold_right]. rewrite sum_value. f_equal; [|exact IH]. clear IH.
  induction t as [|a t IH]; cbn [fold_right]; [now rewrite number_value, dyadic_integer|].
  now rewrite product_value, of_operand_value, IH.
Qed.

Local Ltac evaluate := autorewrite with values; rewrite ?of_operand_value.

Lemma arms_sound : forall o a r b, condition o = Some (a, r, b) ->
  if_some (fun '(yes, no) => ideal v o =
    total (if related (value v a) r (value v b) then yes else no))
          (arms lines o).
Proof.
  intros o a r b is_condition. destruct o; try exact I; injection is_condition as <- <- <-;
    unfold arms; cbn [if_some ideal]; rewrite ?zero_value, ?abs_as_choice; cbn [related];
    lazymatch goal with |- (if ?test then _ else _) = _ => destruct test end; now evaluate.
Qed.

Lemma only_arm_sound : forall o, if_some (fun p => ideal v o = total p) (only_arm lines o).
Proof.
  intros o. unfold only_arm. destruct (condition o) as [[[a r] b]|] eqn:is_condition; [|exact I].
  take (of a) as x in_x. take (of b) as y in_y.
  generalize (arms_sound o a r b is_condition). destruct (arms lines o) as [[yes no]|] eqn:is_arms;
    [|trivial].
  cbn [if_some]. intros chosen. set (r' := match o with Abs _ => _ | _ => r end).
  assert (same : ideal v o = total (if related (value v a) r' (value v b) then yes else no)).
  { subst r'. destruct o; try exact chosen. destruct (hi x <=? 0)%Z; [|exact chosen].
    injection is_condition as -> <- <-. injection is_arms as <- <-. rewrite zero_value.
    cbn [related ideal].
    destruct (Rle_bool_spec (value v a) 0); evaluate;
      [now apply Rabs_left1 | now apply Rabs_pos_eq, Rlt_le]. }
  clearbody r'. pose proof (fun r => restricted_keeps r _ _ (within_minus _ _ _ _ in_x in_y))
    as possible.
  destruct (related_spec (value v a) r' (value v b)) as [side|side];
    apply stands_to_zero, possible in side;
    now destruct (restricted r' (minus x y)), (restricted (negated r') (minus x y)).
Qed.

Lemma expansion_sound : forall i t o, computes v i t o ->
  if_some (fun p => ideal v o = total p) (expansion lines i o).
Proof.
  intros i t o step.
  assert (is_auxiliary : atom_value v (atom Auxiliary i) = auxiliary v o) by (cbn; now rewrite step).
  assert (is_symbol : total (symbol (atom Auxiliary i) (auxiliary_fact lines o)) = auxiliary v o).
  { rewrite symbol_value; rewrite is_auxiliary; [reflexivity | apply (auxiliary_fact_sound truthful)]. }
  assert (part : forall a mode, Valid_rnd mode -> auxiliary v o = IZR (mode (value v a)) - value v a ->
    if_some (fun p => IZR (mode (value v a)) = total p)
      (let? y := known_of lines a in
       Some (if divisible 0 y then of_operand lines a else sum (variable (atom Auxiliary i))
         (of_operand lines a)))).
  { intros a mode valid adds. take (of a) as y in_y. cbn [if_some].
    destruct (divisible 0 y) eqn:whole.
    - rewrite of_operand_value. destruct (integer_if_divisible _ _ whole in_y) as [k ->].
      now rewrite Zrnd_IZR.
    - rewrite sum_value, variable_value, of_operand_value, is_auxiliary, adds. ring. }
  destruct o; try apply only_arm_sound; try (apply part; [typeclasses eauto | reflexivity]);
    unfold expansion; cbn [if_some]; evaluate; rewrite ?is_symbol, ?of_polynomial_value;
      reflexivity.
Qed.

Lemma definition_sound : forall i e, true_entry v i e ->
  if_some (fun p => v i = total p) (definition lines i e).
Proof.
  intros i e truth. unfold definition.
  generalize (point_sound _ _ (true_known truth)), (true_same truth).
  destruct (point (known e)) as [[m n]|]; [cbn [if_some]; now rewrite number_value|].
  destruct (same e); [trivial | intros _ _]. destruct (rounding e) eqn:kept; [exact I|].
  take (entry_step truth) as [t o] step. rewrite (unrounded_value truth step kept).
  now apply expansion_sound with t.
Qed.

Lemma ideal_atom_value : forall i e, true_entry v i e -> total (ideal_atom i e) = ideal_at v i.
Proof.
  intros i e truth. unfold ideal_atom. rewrite variable_value. generalize (true_rounding truth).
  now destruct (rounding e).
Qed.

Lemma flag_value : forall i t o a r b, computes v i t o -> condition o = Some (a, r, b) ->
  has_flag o = true ->
  atom_value v (atom Auxiliary i) = if related (value v a) r (value v b) then 1 else 0.
Proof.
  intros i t o a r b step is_condition. rewrite atom_means. cbn [meaning]. rewrite step.
  destruct o; try discriminate; now injection is_condition as <- <- <-.
Qed.

Lemma by_flag_sound : forall i t o, computes v i t o ->
  if_some (fun p => ideal v o = total p) (by_flag lines i o).
Proof.
  intros i t o step. unfold by_flag.
  destruct (condition o) as [[[a r] b]|] eqn:is_condition; [|now destruct o].
  take (arms_sound o a r b is_condition) as [yes no] ->. destruct (has_flag o) eqn:flagged; [|exact I].
  cbn [if_some]. rewrite sum_value, product_value, variable_value, difference_value.
  rewrite (flag_value i t o a r b step is_condition flagged). destruct (related _ _ _); ring.
Qed.

Lemma atom_definition_sound : forall k i,
  if_some (fun p => atom_value v (atom k i) = total p) (atom_definition lines k i).
Proof.
  intros k i. unfold atom_definition. take (truthful i) as e truth. take (entry_step truth) as [t o] step.
  pose proof (ideal_atom_value i e truth) as is_ideal. pose proof (by_flag_sound i t o step) as flag.
  rewrite atom_means. destruct k; cbn [meaning]; rewrite ?step.
  - generalize (definition_sound i e truth). destruct (rounding e) eqn:kept; [trivial|].
    destruct (definition lines i e); [trivial | now rewrite (unrounded_value truth step kept)].
  - rewrite (ideal_of_step step). generalize (expansion_sound i t o step).
    now destruct (expansion lines i o).
  - cbn [if_some]. now rewrite difference_value, variable_value, is_ideal.
  - exact I.
  - destruct o; try exact I; cbn [if_some];
      now rewrite difference_value, of_operand_value, is_ideal, (ideal_of_step step).
  - destruct o as [| | | | | | | | |[j|]|[j|]| | | | | | | |]; try exact I; cbn [if_some];
      now rewrite difference_value, variable_value, is_ideal, (ideal_of_step step).
Qed.

Lemma ends_sound : forall i e, true_entry v i e ->
  if_some (fun '(l, h) => total l <= v i <= total h) (ends lines e).
Proof.
  intros i e truth. unfold ends.
  generalize (true_ends truth), (entry_step truth),
    (fun t o => unrounded_value (t := t) (o := o) truth).
  destruct (code e) as [|l h|t o|t o|]; cbn [step_of]; intros between step unrounded; try exact I.
  { cbn [if_some]. rewrite !of_polynomial_value. now apply between. }
  all: specialize (unrounded t o step); clear between step.
  all: destruct o as [| | | | | | | | | | |a m|a m|a m| | | | |]; try exact I.
  all: destruct (rounding e); [exact I | rewrite (unrounded eq_refl)].
  all: take (of a) as x in_x; take (of m) as y in_y.
  all: generalize (remainder_ends a m _ _ (proj2 in_x) (proj2 in_y)),
    (finer_grain _ _ _ _ (proj2 in_x) (proj2 in_y)).
  all: destruct (finer _ _) as [g|]; [cbn [gap_value]; intros remainders [of_x of_y] | easy].
  all: destruct (Z.leb_spec (lo y) 0) as [|positive];
    [exact I | apply (sign_within _ _ in_y) in positive].
  all: destruct (remainders positive) as [floored truncated]; cbn [if_some].
  1, 4: evaluate; now rewrite dyadic_one.
  2, 4: destruct (Z.leb_spec 0 (lo x)) as [sign|_]; evaluate; rewrite dyadic_one;
    [|exact truncated];
    split; [now apply (truncated_remainder _ _ positive), (sign_within x) | apply truncated].
  all: destruct (Z.leb_spec 0 g) as [whole|]; [|exact I]; cbn [if_some]; evaluate.
  all: apply (multiple_of_finer _ _ _ whole) in of_x, of_y; destruct of_y as [n is_n];
    rewrite dyadic_integer in is_n.
  all: generalize (balanced_ends a m (Some 0%Z) of_x (ex_intro _ n is_n) positive).
  all: generalize (Zfloor_lb ((value v m - 1) / 2)), (Zfloor_lb (value v m / 2)).
  all: unfold term_value; cbn [fst snd]; rewrite dyadic_one;
    cbn [gap_value finer Z.min Z.compare bpow monomial_value fold_right].
  all: change (Z.pow_pos radix2 1) with 2%Z; lra.
Qed.

End Soundness.
