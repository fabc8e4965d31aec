(** What is known of a step's ideal result, from the facts of its operands alone. *)

From Coq Require Import ZArith Reals List Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Meaning.
Import ListNotations.
Local Open Scope Z_scope.

Section Ideal.
Variable lines : table.
Let of := known_of lines.

Definition product_fact : list operand -> option fact :=
  fold_right (fun a rest => let? x := of a in let? y := rest in Some (times x y))
             (Some (constant 1 0)).

(** The sum of [each] term's fact. *)
Definition terms_fact (each : fact -> fact) : polynomial -> option fact :=
  fold_right (fun t rest => let? x := product_fact t in let? y := rest in Some (plus (each x) y))
             (Some zero).

Definition polynomial_fact := terms_fact (fun a => a).

(** What a balanced remainder adds before it divides. *)
Definition half_below (m : fact) : fact :=
  integer_part floor_shift (times (minus m (constant 1 0)) (constant 1 (-1))).

(** The k for which a remainder is [a - m * k]. *)
Definition quotient_fact (o : operation) : option fact :=
  match o with
  | Mod a m => let? x := of a in let? y := of m in quotient Z.div x y
  | Fmod a m => let? x := of a in let? y := of m in quotient Z.quot x y
  | Bmod a m => let? x := of a in let? y := of m in quotient Z.div (plus x (half_below y)) y
  | _ => None
  end.

(** Where a remainder of [x] by [m] lies, whatever the quotient. *)
Definition window (o : operation) (x m : fact) : option fact :=
  let most := minus m (gap (finer (grain x) (grain m))) in
  match o with
  | Mod _ _ => Some (span zero most)
  | Fmod _ _ => let h := hull x zero in meet (span (opposite most) most) (span h h)
  | _ => if divisible 0 m then
           let past := plus (integer_part floor_shift (times m (constant 1 (-1)))) (constant 1 0) in
           Some (span (opposite (half_below m)) (minus past (gap (finer (grain x) (Some 0)))))
         else None
  end.

(** The condition on which a step's result depends. *)
Definition condition (o : operation) : option (operand * relation * operand) :=
  match o with
  | Abs a | AddIfNegative a _ => Some (a, Less, Integer 0)
  | SubIfAtLeast a m => Some (a, AtLeast, m)
  | Select a r b _ _ => Some (a, r, b)
  | _ => None
  end.

(** The hull of two arms, each given the facts that its side of the condition leaves. *)
Definition choice_fact (o : operation) (yes no : fact -> fact -> fact) : option fact :=
  let? (a, r, b) := condition o in let? x := of a in let? y := of b in
  let side r arm := let? (x, y, _) := compared x r y in Some (arm x y) in
  either (side r yes) (side (negated r) no).

(** [None] if the step may divide by zero, or take the root of a negative number. *)
Definition ideal_fact (o : operation) : option fact :=
  match o with
  | Abs a => option_map absolute (of a)
  | Div a b => let? x := of a in let? y := of b in option_map (times x) (inverse y)
  | Rint a => option_map (integer_part nearest_shift) (of a)
  | Floor a => option_map (integer_part floor_shift) (of a)
  | Trunc a => option_map (integer_part toward_zero_shift) (of a)
  | Mod a m | Bmod a m | Fmod a m =>
      let? x := of a in let? y := of m in let? k := quotient_fact o in
      let? w := window o x y in meet w (minus x (times y k))
  | AddIfNegative _ m => let? y := of m in choice_fact o (fun x _ => plus x y) (fun x _ => x)
  | SubIfAtLeast _ _ => choice_fact o minus (fun x _ => x)
  | Select a _ b yes no =>
      let arm c := let? z := of c in
        Some (fun x y => if same_line c a then x else if same_line c b then y else z) in
      let? yes := arm yes in let? no := arm no in choice_fact o yes no
  | Sum p => polynomial_fact p
  | Sqrt a => let? x := of a in root x
  | _ => ring_fact lines o
  end.

End Ideal.

(** * Soundness *)

Lemma within_unit : within (constant 1 0) 1.
Proof. rewrite <- (dyadic_integer 1). apply within_constant. Qed.

Lemma within_half_floor : forall a x, within a x ->
  within (integer_part floor_shift (times a (constant 1 (-1)))) (IZR (Zfloor (x / 2))).
Proof.
  intros a x in_a. apply (within_integer_part _ _ shifts_to_floor _), within_times; [exact in_a|].
  change (/ 2)%R with (bpow radix2 (-1)). rewrite <- dyadic_one. apply within_constant.
Qed.

Lemma within_half_below : forall a x,
  within a x -> within (half_below a) (IZR (Zfloor ((x - 1) / 2))).
Proof. intros a x in_a. now apply within_half_floor, within_minus, within_unit. Qed.

Lemma integer_has_grain : forall k, has_grain (Some 0) (IZR k).
Proof. intros k. exists k. now rewrite dyadic_integer. Qed.

Definition is_remainder (o : operation) (a m : operand) :=
  o = Mod a m \/ o = Bmod a m \/ o = Fmod a m.

Definition divisor_of (o : operation) : option operand :=
  match o with Div _ m | Mod _ m | Bmod _ m | Fmod _ m => Some m | _ => None end.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Let of := operand_bounds truthful.

Lemma product_fact_sound : forall t,
  bounds (product_fact lines t) (fold_right (fun a x => value v a * x) 1 t)%R.
Proof.
  induction t as [|a t IH]; [exact within_unit|]. unfold product_fact in *. cbn [fold_right].
  take (of a) as x in_x. take IH as y in_y. now apply within_times.
Qed.

Lemma polynomial_fact_sound : forall p, bounds (polynomial_fact lines p) (polynomial_value v p).
Proof.
  induction p as [|t p IH]; [exact within_zero|]. unfold polynomial_fact, terms_fact in *.
  cbn [fold_right].
  take (product_fact_sound t) as x in_x. take IH as y in_y. now apply within_plus.
Qed.

Lemma partial_sums_sound : forall p,
  if_some (fun a => forall some, In some (sublists p) -> within a (polynomial_value v some))
          (terms_fact lines (hull zero) p).
Proof.
  induction p as [|t p IH]; [intros some [<-|[]]; exact within_zero|].
  unfold terms_fact in *. cbn [fold_right]. take (product_fact_sound t) as x in_x.
  take IH as y in_y.
  intros some [(others & <- & inside)%in_map_iff|inside]%in_app_or.
  - apply within_plus; [apply within_hull; now right | now apply in_y].
  - rewrite <- (Rplus_0_l (polynomial_value v some)).
    apply within_plus; [apply within_hull; left; exact within_zero | now apply in_y].
Qed.

Lemma quotient_fact_sound : forall o a m, is_remainder o a m ->
  if_some (fun k => (0 < value v m)%R /\ within k (auxiliary v o)) (quotient_fact lines o).
Proof.
  intros o a m [-> | [-> | ->]]; unfold quotient_fact; take (of a) as x in_x; take (of m) as y in_y.
  - now apply (quotient_sound _ _ _ Zfloor_div).
  - apply (quotient_sound _ _ _ Zfloor_div); [|exact in_y].
    now apply within_plus, within_half_below.
  - now apply (quotient_sound _ _ _ Ztrunc_div).
Qed.

Lemma remainder_ends : forall a m g h, has_grain g (value v a) -> has_grain h (value v m) ->
  (0 < value v m -> let most := value v m - gap_value (finer g h) in
   0 <= ideal v (Mod a m) <= most /\ - most <= ideal v (Fmod a m) <= most)%R.
Proof.
  intros a m g h of_a of_m positive. cbn [ideal]. cbv zeta.
  pose proof (fun k => remainder_has_grain g h _ _ k of_a of_m) as grains.
  destruct (floor_remainder (value v a) _ positive) as [above below].
  destruct (truncated_remainder (value v a) _ positive) as [[least most] _].
  apply (gap_between (finer g h)) in below, most, least; try apply opposite_has_grain;
    try (apply (grains 0) || apply grains). lra.
Qed.

Lemma balanced_ends : forall a m g, has_grain g (value v a) -> integer (value v m) ->
  (0 < value v m -> - IZR (Zfloor ((value v m - 1) / 2)) <= ideal v (Bmod a m) <=
                    IZR (Zfloor (value v m / 2)) + 1 - gap_value (finer g (Some 0%Z)))%R.
Proof.
  intros a m g of_a [n whole]. cbn [ideal]. rewrite whole. intros positive.
  destruct (balanced_remainder (value v a) n positive) as [above below]. split; [exact above|].
  apply gap_between; [now apply remainder_has_grain, integer_has_grain | | exact below].
  rewrite <- plus_IZR. apply (finer_grain _ _ _ _ of_a (integer_has_grain _)).
Qed.

Lemma window_sound : forall o a m x y, is_remainder o a m -> (0 < value v m)%R ->
  within x (value v a) -> within y (value v m) -> bounds (window o x y) (ideal v o).
Proof.
  intros o a m x y kind positive in_x in_y.
  destruct (remainder_ends a m _ _ (proj2 in_x) (proj2 in_y) positive) as [floored truncated].
  pose proof (within_minus _ _ _ _ in_y (within_gap (finer (grain x) (grain y)))) as most.
  destruct kind as [-> | [-> | ->]]; unfold window.
  - exact (within_span _ _ _ _ _ within_zero most floored).
  - destruct (divisible 0 y) eqn:whole; [|exact I].
    refine (within_span _ _ _ _ _ _ _
      (balanced_ends a m _ (proj2 in_x) (integer_if_divisible _ _ whole in_y) positive)).
    + now apply within_opposite, within_half_below.
    + apply within_minus, within_gap. now apply within_plus, within_unit; apply within_half_floor.
  - apply keeps_bounds, meet_keeps;
      [exact (within_span _ _ _ _ _ (within_opposite _ _ most) most truncated)|].
    pose proof (within_hull x zero _ (or_introl in_x)) as far.
    pose proof (within_hull x zero _ (or_intror within_zero)) as near.
    destruct (Rle_or_lt 0 (value v a)) as [sign|sign%Rlt_le];
      [apply (within_span _ _ _ _ _ near far) | apply (within_span _ _ _ _ _ far near)];
      now apply (truncated_remainder _ _ positive).
Qed.

Lemma choice_fact_sound : forall o a r b yes no z, condition o = Some (a, r, b) ->
  (forall x y, within x (value v a) -> within y (value v b) ->
     within (if related (value v a) r (value v b) then yes x y else no x y) z) ->
  bounds (choice_fact lines o yes no) z.
Proof.
  intros o a r b yes no z is_condition arms. unfold choice_fact. rewrite is_condition.
  take (of a) as x in_x. take (of b) as y in_y. apply keeps_bounds, either_keeps.
  destruct (related_spec (value v a) r (value v b)) as [side|side]; [left | right];
    take (compared_keeps _ _ _ _ _ in_x in_y side) as [[x' y'] d] (in_x' & in_y' & _);
      now apply arms.
Qed.

Lemma abs_as_choice : forall x, Rabs x = if Rlt_bool x 0 then (- x)%R else x.
Proof. intros x. destruct (Rlt_bool_spec x 0); [now apply Rabs_left | now apply Rabs_pos_eq]. Qed.

Lemma zero_value : value v (Integer 0) = 0%R.
Proof. exact (dyadic_zero 0). Qed.

Lemma ideal_fact_sound : forall o, bounds (ideal_fact lines o) (ideal v o).
Proof.
  assert (remainder : forall o a m, is_remainder o a m -> bounds (ideal_fact lines o) (ideal v o)).
  { intros o a m kind.
    generalize (quotient_fact_sound o a m kind), (fun x y => window_sound o a m x y kind).
    destruct kind as [-> | [-> | ->]]; intros quotient window; unfold ideal_fact;
      take (of a) as x in_x; take (of m) as y in_y; take quotient as k [positive in_k];
      take (window x y positive in_x in_y) as w in_w;
      apply keeps_bounds, (meet_keeps _ _ _ in_w), (within_minus _ _ _ _ in_x),
        (within_times _ _ _ _ in_y in_k). }
  intros o. pose proof (ring_fact_sound v _ (@true_known _ _ v) lines o truthful) as ring.
  destruct o as [| |a| | | |a b| |a|a|a|a m|a m|a m|a m|a m|a r b yes no|p|a]; try exact ring;
    clear ring;
    try (apply (remainder _ a m); unfold is_remainder; now auto); clear remainder;
      unfold ideal_fact.
  - take (of a) as x in_x. now apply within_absolute.
  - take (of a) as x in_x. take (of b) as y in_y. take (inverse_sound _ _ in_y) as z [_ in_z].
    now apply within_times.
  - take (of a) as x in_x. now apply (within_integer_part _ _ shifts_to_nearest _).
  - take (of a) as x in_x. now apply (within_integer_part _ _ shifts_to_floor _).
  - take (of a) as x in_x. now apply (within_integer_part _ _ shifts_toward_zero _).
  - take (of m) as y in_y. eapply choice_fact_sound; [reflexivity|]. intros x z in_x _.
    rewrite zero_value. cbn [ideal]. destruct (related _ _ _); [now apply within_plus | exact in_x].
  - eapply choice_fact_sound; [reflexivity|]. intros x y in_x in_y.
    cbn [ideal]. destruct (related _ _ _); [now apply within_minus | exact in_x].
  - take (of yes) as first in_first. take (of no) as second in_second.
    eapply choice_fact_sound; [reflexivity|]. intros x y in_x in_y.
    assert (arm : forall c z, within z (value v c) ->
              within (if same_line c a then x else if same_line c b then y else z) (value v c)).
    { intros c z in_z. destruct (same_line c a) eqn:is_a; [now rewrite (same_line_sound _ _ is_a)|].
      destruct (same_line c b) eqn:is_b; [now rewrite (same_line_sound _ _ is_b) | exact in_z]. }
    cbn [ideal]. destruct (related _ _ _); now apply arm.
  - apply polynomial_fact_sound.
  - take (of a) as x in_x. now take (root_sound _ _ in_x) as y [_ in_y].
Qed.

Lemma radicand_is_nonnegative : forall o a, o = Sqrt a ->
  if_some (fun _ => (0 <= value v a)%R) (ideal_fact lines o).
Proof.
  intros o a ->. unfold ideal_fact. take (of a) as x in_x. now take (root_sound _ _ in_x) as y [sign _].
Qed.

Lemma divisor_is_nonzero : forall o m, divisor_of o = Some m ->
  if_some (fun _ => value v m <> 0%R) (ideal_fact lines o).
Proof.
  intros o m divides. pose proof (fun a => quotient_fact_sound o a m) as quotient.
  unfold is_remainder in quotient.
  destruct o as [| | | | | |a b| | | | |a b|a b|a b| | | | |]; try discriminate;
    injection divides as ->;
    unfold ideal_fact; take (of a) as x in_x; take (of m) as y in_y.
  1: now take (inverse_sound _ _ in_y) as z [nonzero _].
  all: lapply (quotient a); [intros known | auto]; take known as k [positive%Rgt_not_eq _];
    now destruct (let? w := window _ x y in _).
Qed.

End Soundness.
