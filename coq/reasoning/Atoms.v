(** Bounds on each atom of a line: its value, its error, and what its step adds. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals Steps.
Import ListNotations.
Local Open Scope Z_scope.

Section Atoms.
Variables (f : format) (given : list obligation) (lines : table).
Let of := known_of lines.

(** How far below a number its floor may be, if it is that [g]-far from other integers. *)
Definition almost_one (g : option Z) : fact := minus (constant 1 0) (gap (finer g (Some 0))).

(** What truncation adds to [x], if a floor would add from [- down] to [up]. *)
Definition toward_zero (x down up : fact) : fact :=
  let floor := span (opposite down) up in
  if 0 <=? lo x then floor else if hi x <=? 0 then opposite floor else hull floor (opposite floor).

Definition auxiliary_fact (o : operation) : option fact :=
  match o with
  | Rint _ => Some (around_zero (-1))
  | Floor a => let? x := of a in Some (span (opposite (almost_one (grain x))) zero)
  | Trunc a => let? x := of a in Some (toward_zero x (almost_one (grain x)) zero)
  | Div _ b => let? y := of b in inverse y
  | Select _ _ _ _ _ | AddIfNegative _ _ | SubIfAtLeast _ _ => Some (Fact 0 1 0 (Some 0))
  | _ => quotient_fact lines o
  end.

(** An ideal result is an integer, or at least 2^this from every integer. *)
Definition distance (o : operation) (x : fact) : option Z :=
  match grain x, o with
  | None, Div a b => let? y := of a in let? z := of b in
                     let? g := finer (grain y) (grain z) in Some (g - top z)
  | None, Sqrt a => let? y := of a in if divisible 0 y then Some (- (Z.max 0 (top x) + 2)) else None
  | g, _ => g
  end.

(** An ideal result is zero, or at least 2^this in magnitude. *)
Definition least_exponent (o : operation) (x : fact) : option Z :=
  let least := Z.max (lo x) (- hi x) in
  if 0 <? least then Some (Z.log2 least + scale x) else finer (distance o x) (Some 0).

(** Rounding cannot pass an integer that the format holds. *)
Definition slip_fact (o : operation) : option fact :=
  match o with
  | Floor (Line j) | Trunc (Line j) =>
      let? e := PositiveMap.find j lines in let? x := rounding e in
      let? (t, inner) := step_of (code e) in let? g := format_of f t in
      let? error := error_fact given g x in
      if unrounded given g (Fact (-1) 1 (Z.max 0 (top x)) (Some 0)) then
        let down := almost_one (distance inner x) in
        Some (match o with Floor _ => span (opposite down) error | _ => toward_zero x down error end)
      else None
  | _ => None
  end.

Definition atom_fact (x : positive) : option fact :=
  let? (k, i) := parts x in let? e := PositiveMap.find i lines in
  let if_rounded bound :=
    match rounding e with Some a => let? g := line_format f e in bound given g a | None => Some zero end in
  match k with
  | Value => Some (known e)
  | Ideal => Some (ideal_of e)
  | Error => if_rounded error_fact
  | Ratio => if_rounded (fun given g a => let? (_, o) := step_of (code e) in
                                          relative_fact given g (least_exponent o a) a)
  | Auxiliary => let? (_, o) := step_of (code e) in auxiliary_fact o
  | Slip => let? (_, o) := step_of (code e) in slip_fact o
  end.

End Atoms.

(** * Soundness *)

Local Open Scope R_scope.

(** [x] is an integer, or at least 2^[g] from every integer. *)
Definition apart (g : option Z) (x : R) : Prop :=
  forall k, x <> IZR k -> gap_value (finer g (Some 0%Z)) <= Rabs (x - IZR k).

Lemma apart_by_grain : forall g x, has_grain g x -> apart g x.
Proof.
  intros g x of_x k. destruct (finer_grain _ _ _ _ of_x (integer_has_grain k)) as [first second].
  intros [side%(gap_between _ _ _ first second)|side%(gap_between _ _ _ second first)]%Rdichotomy;
    apply Rabs_ge; lra.
Qed.

Lemma apart_opposite : forall g x, apart g x -> apart g (- x).
Proof.
  intros g x far k other. generalize (far (- k)%Z). rewrite opp_IZR, <- (Rabs_Ropp (x - _)).
  replace (- (x - - IZR k)) with (- x - IZR k) by ring. lra.
Qed.

Lemma quotient_is_apart : forall g t x y, multiple g x -> multiple g y -> Rabs y <= bpow radix2 t ->
  apart (Some (g - t)%Z) (x / y).
Proof.
  intros g t x y of_x of_y small. destruct (Req_dec y 0) as [->|nonzero].
  { unfold Rdiv. rewrite Rinv_0, Rmult_0_r. apply apart_by_grain, zero_has_grain. }
  intros k other. apply Rle_trans with (bpow radix2 (g - t)); [apply bpow_le, Z.le_min_l|].
  destruct (remainder_has_grain (Some g) (Some g) x y k of_x of_y) as [[n remainder] _].
  rewrite Z.min_id in remainder. replace (x - y * IZR k) with ((x / y - IZR k) * y) in remainder
    by now field.
  apply Rmult_le_reg_r with (bpow radix2 t); [apply bpow_gt_0|]. rewrite <- bpow_plus, Z.sub_add.
  apply Rle_trans with (2 := Rmult_le_compat_l _ _ _ (Rabs_pos _) small).
  rewrite <- Rabs_mult, remainder. unfold dyadic. rewrite <- F2R_Zabs. apply bpow_le_F2R, Z.abs_pos.
  intros ->. rewrite dyadic_zero in remainder. apply Rmult_integral in remainder. lra.
Qed.

(** As the difference of the two squares is an integer. *)
Lemma root_is_apart : forall t n, (0 <= t)%Z -> Rabs (sqrt (IZR n)) <= bpow radix2 t ->
  apart (Some (- (t + 2))%Z) (sqrt (IZR n)).
Proof.
  intros t n large small. destruct (Rle_or_lt (IZR n) 0) as [sign|sign%Rlt_le].
  { rewrite sqrt_neg_0 by exact sign. apply apart_by_grain, zero_has_grain. }
  generalize (sqrt_sqrt _ sign), (sqrt_pos (IZR n)). set (x := sqrt (IZR n)) in *.
  intros squared positive k other. rewrite Rabs_pos_eq in small by exact positive.
  apply (bpow_le radix2) in large. change (bpow radix2 0) with 1 in large.
  apply Rle_trans with (bpow radix2 (- (t + 2))); [apply bpow_le, Z.le_min_l|].
  apply Rmult_le_reg_r with (bpow radix2 (t + 2)); [apply bpow_gt_0|].
  rewrite <- bpow_plus, Z.add_opp_diag_l, bpow_plus. change (1 <= Rabs (x - IZR k) * (bpow radix2 t * 4)).
  assert (cases : (k <= -1 \/ 0 <= k /\ (n = k * k \/ n + 1 <= k * k \/ k * k + 1 <= n))%Z) by lia.
  destruct cases as [?%IZR_le|[?%IZR_le [same%IZR_eq|[apart%IZR_le|apart%IZR_le]]]];
    rewrite ?plus_IZR, ?mult_IZR in *; unfold Rabs; destruct (Rcase_abs _); nra.
Qed.

(** [k] is at least the floor of [x], and exceeds [x] by [most] at most. *)
Lemma within_floor_step : forall g up x k most, apart g x -> within up most ->
  (Zfloor x <= k)%Z -> IZR k - x <= most -> within (span (opposite (almost_one g)) up) (IZR k - x).
Proof.
  intros g up x k most far in_up above%IZR_le below.
  apply (within_span _ _ _ _ _
    (within_opposite _ _ (within_minus _ _ _ _ within_unit (within_gap _))) in_up).
  generalize (far (Zfloor x + 1)%Z), (Zfloor_ub x). rewrite plus_IZR. intros gap next.
  rewrite Rabs_left in gap; lra.
Qed.

Lemma within_toward_zero : forall a down up x step, within a x ->
  (0 <= x -> within (span (opposite down) up) step) ->
    (x <= 0 -> within (span (opposite down) up) (- step)) ->
  within (toward_zero a down up) step.
Proof.
  intros a down up x step in_a upward downward. unfold toward_zero. cbv zeta.
  assert (mirrored : x <= 0 -> within (opposite (span (opposite down) up)) step).
  { intros sign%downward%within_opposite. now rewrite Ropp_involutive in sign. }
  destruct (Z.leb_spec 0 (lo a)); [now apply upward, (sign_within a)|].
  destruct (Z.leb_spec (hi a) 0); [now apply mirrored, (sign_within a)|].
  apply within_hull. destruct (Rle_or_lt 0 x); auto using Rlt_le.
Qed.

(** [y] is [x], or [x] rounded without passing an integer. *)
Lemma integer_parts_slip : forall g a up x y, within a x -> apart g x ->
  within up (y - x) -> within up (- (y - x)) ->
  IZR (Zfloor x) <= y <= IZR (Zceil x) ->
  within (span (opposite (almost_one g)) up) (IZR (Zfloor y) - x) /\
  within (toward_zero a (almost_one g) up) (IZR (Ztrunc y) - x).
Proof.
  intros g a up x y in_a far error opposite_error [above below].
  assert (floor : forall x y, apart g x -> within up (y - x) -> IZR (Zfloor x) <= y ->
                  within (span (opposite (almost_one g)) up) (IZR (Zfloor y) - x)).
  { intros x' y' far' in_up least%Zfloor_lub. apply (within_floor_step _ _ _ _ _ far' in_up least).
    generalize (Zfloor_lb y'). lra. }
  split; [now apply floor|]. apply (within_toward_zero _ _ _ _ _ in_a); intros sign.
  - rewrite Ztrunc_floor; [now apply floor|].
    now apply Rle_trans with (2 := above), IZR_le, Zfloor_lub.
  - rewrite Ztrunc_ceil by now apply Rle_trans with (1 := below), IZR_le, Zceil_glb.
    unfold Zceil in *. rewrite opp_IZR in *.
    replace (- (- IZR (Zfloor (- y)) - x)) with (IZR (Zfloor (- y)) - - x) by ring.
    apply floor; [now apply apart_opposite | | lra].
    now replace (- y - - x) with (- (y - x)) by ring.
Qed.

Lemma rounding_passes_no_integer : forall given g a x, Forall certified given -> within a x ->
  unrounded given g (Fact (-1) 1 (Z.max 0 (top a)) (Some 0%Z)) = true ->
  IZR (Zfloor x) <= nearest_even g x <= IZR (Zceil x).
Proof.
  intros given g a x proofs in_a small.
  assert (kept : forall mode, Valid_rnd mode -> nearest_even g (IZR (mode x)) = IZR (mode x)).
  { intros mode valid. apply (unrounded_sound _ _ _ _ proofs small).
    split; [|apply integer_has_grain].
    unfold low, high. cbn [lo hi scale]. rewrite (dyadic_opp 1), dyadic_one.
    generalize (Rle_trans _ _ _ (at_most_top a x in_a) (bpow_le radix2 _ _ (Z.le_max_r 0 _))).
    rewrite <- IZR_Zpower by apply Z.le_max_l. intros bounded%Rabs_le_inv. rewrite <- opp_IZR in *.
    destruct bounded as [above%(Zrnd_le mode) below%(Zrnd_le mode)].
    rewrite Zrnd_IZR in above, below by exact valid.
    split; now apply IZR_le. }
  rewrite <- (kept Zfloor _), <- (kept Zceil _).
  split; apply rounding_is_monotonic; [apply Zfloor_lb | apply Zceil_ub].
Qed.

Lemma within_flag : forall holds : bool, within (Fact 0 1 0 (Some 0%Z)) (if holds then 1 else 0).
Proof.
  assert (flag : forall k, (0 <= k <= 1)%Z -> within (Fact 0 1 0 (Some 0%Z)) (dyadic k 0)).
  { intros k [above below]. split; [split; now apply F2R_le | now exists k]. }
  rewrite <- !dyadic_integer. intros []; now apply flag.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Let of := operand_bounds truthful.

Lemma auxiliary_fact_sound : forall o, bounds (auxiliary_fact lines o) (auxiliary v o).
Proof.
  assert (parts : forall a x, within a x ->
    within (span (opposite (almost_one (grain a))) zero) (IZR (Zfloor x) - x) /\
    within (toward_zero a (almost_one (grain a)) zero) (IZR (Ztrunc x) - x)).
  { intros a x in_a. apply integer_parts_slip; rewrite ?Rminus_diag_eq, ?Ropp_0 by reflexivity;
      auto using within_zero, Zfloor_lb, Zceil_ub. apply apart_by_grain, in_a. }
  intros o. pose proof (quotient_fact_sound truthful o) as quotient.
  unfold is_remainder in quotient.
  destruct o as [| | | | | |a b| |a|a|a|a m|a m|a m| | | | |]; try exact I; unfold auxiliary_fact.
  8-10: apply within_flag.
  5-7: lapply (quotient a m); [intros known | auto]; now take known as k [_ in_k].
  - take (of b) as y in_y. now take (inverse_sound _ _ in_y) as z [_ in_z].
  - apply within_around_zero. cbn [auxiliary]. rewrite Rabs_minus_sym. apply Znearest_half.
  - take (of a) as x in_x. now apply parts.
  - take (of a) as x in_x. now apply parts.
Qed.

Lemma distance_sound : forall o x, within x (ideal v o) -> apart (distance lines o x) (ideal v o).
Proof.
  intros o x in_x. pose proof (proj2 in_x) as of_x. unfold distance. destruct (grain x) as [g|]; [now apply apart_by_grain|].
  pose proof (apart_by_grain None (ideal v o) I) as nothing.
  destruct o as [| | | | | |a b| | | | | | | | | | | |a]; trivial;
    generalize (of a); destruct (known_of lines a) as [y|]; trivial; intros in_y.
  - generalize (of b). destruct (known_of lines b) as [z|]; trivial.
    intros in_z. generalize (finer_grain _ _ _ _ (proj2 in_y) (proj2 in_z)).
    destruct (finer _ _) as [g|]; trivial. intros [of_y of_z].
    now apply quotient_is_apart, at_most_top.
  - destruct (divisible 0 y) eqn:whole; trivial. apply at_most_top in in_x. cbn [ideal] in *.
    destruct (integer_if_divisible _ _ whole in_y) as [n is_n]. rewrite is_n in *.
    apply root_is_apart, Rle_trans with (1 := in_x), bpow_le; lia.
Qed.

Lemma least_exponent_sound : forall o x, within x (ideal v o) -> ideal v o <> 0 ->
  gap_value (least_exponent lines o x) <= Rabs (ideal v o).
Proof.
  intros o x in_x nonzero. unfold least_exponent. cbv zeta.
  destruct (Z.ltb_spec 0 (Z.max (lo x) (- hi x))) as [positive|_].
  - apply Rle_trans with (2 := at_least_least x _ in_x). cbn [gap_value].
    rewrite power_as_dyadic by apply Z.log2_nonneg. now apply dyadic_le, Z.log2_spec.
  - rewrite <- (Rminus_0_r (ideal v o)). now apply distance_sound.
Qed.

Lemma slip_fact_sound : forall o, bounds (slip_fact f given lines o) (slip v o).
Proof.
  intros o. destruct o as [| | | | | | | | |[j|]|[j|]| | | | | | | |]; try exact I; unfold slip_fact.
  all: take (truthful j) as e truth; generalize (true_rounding truth);
    destruct (rounding e) as [x|]; [|easy].
  all: intros in_x; take (entry_step truth) as [t inner] step.
  all: generalize (value_of_step step); destruct (format_of f t) as [g|]; [intros rounds | easy].
  all: take (error_fact_sound given g _ _ (certificates v) in_x) as error [above below].
  all: destruct (unrounded _ _ _) eqn:small; [|exact I]; cbn [slip ideal value if_some];
    rewrite rounds.
  all: refine (_ (integer_parts_slip (distance lines inner x) _ _ _ _ in_x _ above below
                    (rounding_passes_no_integer _ _ _ _ (certificates v) in_x small))); [tauto|].
  all: rewrite (ideal_of_step step) in *; now apply distance_sound.
Qed.

Lemma atom_fact_sound : forall x, bounds (atom_fact f given lines x) (atom_value v x).
Proof.
  intros x. unfold atom_fact, atom_value. destruct (parts x) as [[k i]|]; [|exact I].
  take (truthful i) as e truth. pose proof (true_rounding truth) as in_ideal.
  destruct k; cbn [meaning].
  - apply truth.
  - unfold ideal_of. destruct (rounding e); [exact in_ideal | rewrite <- in_ideal; apply truth].
  - destruct (rounding e) as [a|]; [|rewrite Rminus_diag_eq by exact in_ideal; exact within_zero].
    take (rounded_line i e truth) as g ->.
    now take (error_fact_sound given g _ _ (certificates v) in_ideal) as b [in_b _].
  - destruct (rounding e) as [a|].
    + take (rounded_line i e truth) as g ->. take (entry_step truth) as [t o] step.
      rewrite (ideal_of_step step) in *.
      now apply (relative_fact_sound _ _ _ _ _ (certificates v) in_ideal), least_exponent_sound.
    + unfold Rdiv. rewrite Rminus_diag_eq, Rmult_0_l by exact in_ideal. exact within_zero.
  - rewrite (true_code truth). destruct (step_of _) as [[t o]|]; [apply auxiliary_fact_sound | exact I].
  - rewrite (true_code truth). destruct (step_of _) as [[t o]|]; [apply slip_fact_sound | exact I].
Qed.

End Soundness.
