(** A quotient and a remainder that a kernel computes apart, as [floor (a / m)] and [mod a m]. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals.
From Obligen Require Import Expansions Scripts.
Import ListNotations.
Local Open Scope Z_scope.

Definition remainder_of (e : entry) : option (operation * operand * operand) :=
  match step_of (code e), rounding e with
  | Some (_, (Mod a m | Bmod a m | Fmod a m) as o), None => Some (o, a, m)
  | _, _ => None
  end.

Definition is_negative (o : outcome) : bool := match o with Within a => hi a <? 0 | _ => false end.

(** The quotient that goes with remainder [r]: [(a - r) / m] if that is a polynomial. *)
Definition quotient_of (lines : table) (r : positive) (a m : operand) : list term :=
  match (let? y := known_of lines m in power_of_two y) with
  | Some (sign, e) =>
      product (number sign (- e)) (difference (of_operand lines a) (variable (atom Value r)))
  | None => variable (atom Extra r)
  end.

(** Lines [q] and [r], each by the other. [r] and [a - m * q] differ by a multiple of [m], so
    they are equal if the scripts show them to be less than [m] apart. *)
Definition by_each_other f given here (lines : table) (q r : positive) (below above : script) :=
  let? e := PositiveMap.find r lines in let? (o, a, m) := remainder_of e in
  let? _ := quotient_fact lines o in let? k := known_of lines (Line q) in
  let modulus := of_operand lines m in
  let rest := difference (of_operand lines a) (product modulus (variable (atom Value q))) in
  let gap := difference (variable (atom Value r)) rest in
  let is_small s gap := is_negative (bound f given here s lines [] (difference gap modulus)) in
  if divisible 0 k && is_small below gap && is_small above (negation gap)
  then Some (quotient_of lines r a m, rest) else None.

(** * Soundness *)

Local Open Scope R_scope.

Lemma is_negative_sound : forall o x, shows o x -> is_negative o = true -> x < 0.
Proof.
  intros [| |a] x; try discriminate. intros [[_ below] _] negative%Z.ltb_lt.
  now apply Rle_lt_trans with (1 := below), F2R_lt_0.
Qed.

Lemma near_multiples_are_equal : forall m k l, 0 < m -> - m < m * (IZR k - IZR l) < m -> k = l.
Proof.
  intros m k l positive near. enough (-1 < k - l < 1)%Z by lia.
  split; apply lt_IZR, (Rmult_lt_reg_l m); rewrite ?minus_IZR; lra.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Notation total := (terms_value (atom_value v)).

Lemma remainder_of_sound : forall r e, true_entry v r e ->
  if_some (fun '(o, a, m) => is_remainder o a m /\ meaning v Extra r = extra v o /\
                             v r = value v a - value v m * extra v o /\ integer (extra v o))
          (remainder_of e).
Proof.
  intros r e truth. unfold remainder_of, is_remainder. take (entry_step truth) as [t o] step.
  generalize (unrounded_value truth step). cbn [meaning]. rewrite step.
  destruct o; trivial; (destruct (rounding e); [easy|]); intros ->; trivial; cbn [if_some];
    repeat split; auto; now eexists.
Qed.

Lemma quotient_of_value : forall r a m, v r = value v a - value v m * meaning v Extra r ->
  total (quotient_of lines r a m) = meaning v Extra r.
Proof.
  intros r a m is_r. unfold quotient_of. generalize (operand_bounds truthful m).
  destruct (known_of lines m) as [y|]; [intros in_y | now rewrite variable_value].
  generalize (power_of_two_sound _ _ in_y).
  destruct (power_of_two y) as [[sign e]|]; [intros [unit is_m] | now rewrite variable_value].
  rewrite product_value, difference_value, number_value, variable_value, (of_operand_value truthful).
  change (atom_value v (atom Value r)) with (v r). rewrite is_r, is_m.
  rewrite <- (Rmult_1_l (meaning v Extra r)) at 2. rewrite <- (inverse_of_power sign e unit). ring.
Qed.

Theorem by_each_other_sound : forall here q r below above,
  if_some (fun '(quotient, rest) => v q = total quotient /\ v r = total rest)
          (by_each_other f given here lines q r below above).
Proof.
  intros here q r below above. unfold by_each_other. take (truthful r) as e truth.
  take (remainder_of_sound r e truth) as [[o a] m] (kind & is_extra & is_r & [l is_l]).
  take (quotient_fact_sound truthful o a m kind) as quotient [positive _].
  take (operand_bounds truthful (Line q)) as x in_x. cbv zeta.
  destruct (_ && _) eqn:checks; [|exact I].
  apply andb_prop in checks as [[whole first]%andb_prop second].
  destruct (integer_if_divisible _ _ whole in_x) as [k is_k]. cbn [value] in is_k.
  apply (is_negative_sound _ _ (bound_sound _ _ _ _ _ truthful (Forall_nil _))) in first, second.
  cbn [if_some]. rewrite quotient_of_value, is_extra by now rewrite is_extra.
  revert first second. autorewrite with values. rewrite !(of_operand_value truthful).
  cbn [meaning]. rewrite is_r, is_k, is_l. intros first second.
  now rewrite (near_multiples_are_equal (value v m) k l) by lra.
Qed.

End Soundness.
