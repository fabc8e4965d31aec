(** Quotients, inverses and roots of facts, and where a remainder lies.
    Here [None] means that the operand is not known to allow the operation. *)

From Coq Require Import ZArith Reals Bool Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Facts.
Local Open Scope Z_scope.

Definition point (a : fact) : option (Z * Z) := if lo a =? hi a then Some (lo a, scale a) else None.

(** The integer parts of [a / m], for a positive [m]; [divide] is [Z.div] or [Z.quot]. *)
Definition quotient (divide : Z -> Z -> Z) (a m : fact) : option fact :=
  if lo m <=? 0 then None else aligned a m (fun a m =>
    Some (Fact (divide (lo a) (if lo a <? 0 then lo m else hi m))
               (divide (hi a) (if hi a <? 0 then hi m else lo m)) 0 (Some 0))).

(** [Some (sign, e)] if the only number within [a] is [sign * 2^e]. *)
Definition power_of_two (a : fact) : option (Z * Z) :=
  let? (m, e) := point a in
  match m with
  | 0 => None
  | Zpos p | Zneg p => let n := trailing_zeros p in
                       if n =? Z.log2 (Zpos p) then Some (Z.sgn m, e + n) else None
  end.

(** Outward, to multiples of 2^-(top + 128). *)
Definition positive_inverse (a : fact) : fact :=
  let n := Z.log2_up (hi a) + 128 in let one := shifted 1 n in
  let least := one / hi a in
  Fact least (1 + if lo a =? hi a then least else one / lo a) (- n - scale a) None.

Definition inverse (a : fact) : option fact :=
  match power_of_two a with
  | Some (sign, e) => Some (constant sign (- e))
  | None => if 0 <? lo a then Some (positive_inverse a)
            else if hi a <? 0 then Some (opposite (positive_inverse (opposite a))) else None
  end.

(** Outward, to about 128 digits. *)
Definition root (a : fact) : option fact :=
  let e := top a / 2 - 128 in let n := e + e - scale a in
  if lo a <? 0 then None
  else Some (Fact (Z.sqrt (Z.shiftr (lo a) n)) (Z.sqrt_up (- Z.shiftr (- hi a) n)) e None).

(** * Soundness *)

Lemma shifted_down : forall m e coarse, (dyadic (Z.shiftr m (coarse - e)) coarse <= dyadic m e)%R.
Proof.
  intros m e coarse. destruct (Z.le_ge_cases e coarse).
  - rewrite Z.shiftr_div_pow2 by lia. rewrite <- (Z.sub_add e coarse) at 2.
    rewrite <- dyadic_power, Z.mul_comm by lia. apply dyadic_le, Z.mul_div_le, Z.pow_pos_nonneg; lia.
  - rewrite Z.shiftr_mul_pow2, dyadic_power by lia. right. f_equal. ring.
Qed.

Lemma root_sound : forall a x, within a x ->
  if_some (fun b => (0 <= x)%R /\ within b (sqrt x)) (root a).
Proof.
  intros a x in_a. unfold root. generalize (top a / 2 - 128). intros e.
  destruct (Z.ltb_spec (lo a) 0) as [|positive]; [exact I|].
  split; [now apply (sign_within a)|]. destruct in_a as [[above below] _].
  split; [split | exact I]; unfold low, high in *; cbn [lo hi scale].
  - rewrite <- (sqrt_square (dyadic _ e)) by apply dyadic_nonnegative, Z.sqrt_nonneg.
    apply sqrt_le_1_alt, Rle_trans with (2 := above), Rle_trans with (2 := shifted_down _ _ (e + e)).
    rewrite <- dyadic_mul. now apply dyadic_le, Z.sqrt_spec, Z.shiftr_nonneg.
  - rewrite <- (sqrt_square (dyadic _ e)) by apply dyadic_nonnegative, Z.sqrt_up_nonneg.
    apply sqrt_le_1_alt, Rle_trans with (1 := below). rewrite <- dyadic_mul.
    generalize (shifted_down (- hi a) (scale a) (e + e)). generalize (Z.shiftr (- hi a) (e + e - scale a)).
    intros m most%Ropp_le_contravar. rewrite <- !dyadic_opp, Z.opp_involutive in most.
    apply Rle_trans with (1 := most), dyadic_le. destruct (Z.lt_ge_cases 0 (- m)) as [sign|sign].
    + now apply Z.sqrt_up_spec.
    + now rewrite Z.sqrt_up_eqn0.
Qed.

Lemma point_sound : forall a x, within a x -> if_some (fun '(m, e) => x = dyadic m e) (point a).
Proof.
  intros a x in_a. unfold point.
  destruct (Z.eqb_spec (lo a) (hi a)); [now apply within_point | exact I].
Qed.

Lemma quotient_between : forall l h least most x y : R,
  (l <= x <= h -> 0 < least -> least <= y <= most ->
   (l < 0 -> l / least <= x / y) /\ (0 <= l -> l / most <= x / y) /\
   (h < 0 -> x / y <= h / most) /\ (0 <= h -> x / y <= h / least))%R.
Proof.
  intros l h least most x y in_x positive in_y. unfold Rdiv.
  assert (inverses : (/ most <= / y <= / least)%R) by (split; apply Rinv_le; lra).
  destruct (product_between (/ y) _ _ _ in_x) as [ends _].
  lapply ends; [|apply Rlt_le, Rinv_0_lt_compat; lra].
  generalize (product_between l _ _ _ inverses), (product_between h _ _ _ inverses). lra.
Qed.

Lemma quotient_sound : forall divide mode, Valid_rnd mode ->
  (forall m n, n <> 0 -> mode (IZR m / IZR n)%R = divide m n) ->
  forall a m x y, within a x -> within m y ->
  if_some (fun k => (0 < y)%R /\ within k (IZR (mode (x / y)%R))) (quotient divide a m).
Proof.
  intros divide mode valid divides a m x y [in_a _] [in_m _]. unfold quotient.
  destruct (Z.leb_spec (lo m) 0) as [|sign]; [exact I|].
  assert (positive : (0 < low m)%R) by now apply F2R_gt_0. clear sign. revert in_a in_m positive.
  destruct (align a m) as [e la ha lm hm both -> -> -> ->]. rewrite both. intros in_a in_m positive.
  split; [lra|]. split; [|eexists; now rewrite dyadic_integer].
  assert (signs : 0 < lm /\ 0 < hm) by (split; apply (gt_0_F2R radix2 _ e); unfold dyadic in *;
    lra).
  assert (unscaled : forall k n, n <> 0 -> divide k n = mode (dyadic k e / dyadic n e)%R).
  { intros k n nonzero. rewrite <- divides by exact nonzero. f_equal. unfold dyadic, F2R.
    cbn [Fnum Fexp].
    field. split; [apply Rgt_not_eq, bpow_gt_0 | now apply not_0_IZR]. }
  pose proof (quotient_between _ _ _ _ _ _ in_a positive in_m) as ends.
  unfold low, high. cbn [lo hi scale]. rewrite !dyadic_integer.
  split; [destruct (Z.ltb_spec la 0) | destruct (Z.ltb_spec ha 0)]; rewrite unscaled by lia;
    apply IZR_le, (Zrnd_le mode), ends; (now apply F2R_lt_0) || now apply dyadic_nonnegative.
Qed.

Lemma power_of_two_sound : forall a x, within a x ->
  if_some (fun '(sign, e) => (sign = 1 \/ sign = -1) /\ x = dyadic sign e) (power_of_two a).
Proof.
  assert (power : forall p, trailing_zeros p = Z.log2 (Zpos p) -> Zpos p = 2 ^ trailing_zeros p).
  { intros p same. apply Z.le_antisymm; [|rewrite same; now apply Z.log2_spec].
    induction p as [p _|p IH|]; [now destruct p | | reflexivity].
    cbn [trailing_zeros] in *. rewrite (Pos2Z.inj_xO p) in *. rewrite Z.log2_double in same by easy.
    apply Z.succ_inj in same. rewrite Z.pow_succ_r by (rewrite same; apply Z.log2_nonneg). lia. }
  intros a x in_a. unfold power_of_two. take (point_sound a x in_a) as [m e] ->.
  destruct m as [|p|p]; [exact I|..]; cbv zeta;
    (destruct (Z.eqb_spec (trailing_zeros p) (Z.log2 (Zpos p))) as [same|]; [|exact I]);
    (split; [cbn; lia|]); rewrite Z.add_comm, <- dyadic_power, <- power;
    trivial; rewrite same; apply Z.log2_nonneg.
Qed.

Lemma inverse_of_power : forall sign e, sign = 1 \/ sign = -1 ->
  (dyadic sign e * dyadic sign (- e) = 1)%R.
Proof.
  intros sign e unit. rewrite <- dyadic_mul, Z.add_opp_diag_r, dyadic_integer.
  now destruct unit as [-> | ->].
Qed.

Lemma within_positive_inverse : forall a x, 0 < lo a -> within a x ->
  within (positive_inverse a) (/ x).
Proof.
  intros a x positive [[above below] _]. split; [|exact I]. unfold positive_inverse. cbv zeta.
  set (n := Z.log2_up (hi a) + 128).
  assert (size : 0 <= n) by (generalize (Z.log2_up_nonneg (hi a)); lia).
  clearbody n. rewrite shifted_is_product, Z.mul_1_l by exact size.
  assert (order : lo a <= hi a) by exact (le_F2R _ _ _ _ (Rle_trans _ _ _ above below)).
  assert (inverse : forall m, 0 < m ->
    (dyadic (2 ^ n / m) (- n - scale a) <= / dyadic m (scale a) <=
      dyadic (1 + 2 ^ n / m) (- n - scale a))%R).
  { intros m sign. assert (large : (0 < dyadic m (scale a))%R) by now apply F2R_gt_0.
    assert (one : 1%R = dyadic (2 ^ n) (scale a + (- n - scale a))).
    { rewrite <- power_as_dyadic by exact size. now replace (n + _) with 0 by ring. }
    split; apply (Rmult_le_reg_l _ _ _ large); rewrite Rinv_r, <- dyadic_mul, one by lra;
      apply dyadic_le.
    - now apply Z.mul_div_le.
    - rewrite Z.add_1_l. now apply Z.lt_le_incl, Z.mul_succ_div_gt. }
  assert (least : (0 < low a)%R) by now apply F2R_gt_0.
  replace (if lo a =? hi a then 2 ^ n / hi a else 2 ^ n / lo a) with (2 ^ n / lo a)
    by now destruct (Z.eqb_spec (lo a) (hi a)) as [->|].
  split.
  - apply Rle_trans with (/ high a)%R; [apply inverse; lia | apply Rinv_le; lra].
  - apply Rle_trans with (/ low a)%R; [now apply Rinv_le | now apply inverse].
Qed.

Lemma inverse_sound : forall a x,
  within a x -> if_some (fun b => x <> 0%R /\ within b (/ x)) (inverse a).
Proof.
  intros a x in_a. unfold inverse. generalize (power_of_two_sound a x in_a).
  destruct (power_of_two a) as [[sign e]|].
  - intros [one%(inverse_of_power sign e) same]. rewrite <- same in one.
    assert (nonzero : x <> 0%R) by (intros ->; lra). split; [exact nonzero|].
    replace (/ x)%R with (dyadic sign (- e)); [apply within_constant|].
    apply Rmult_eq_reg_l with x; [now rewrite Rinv_r | exact nonzero].
  - intros _. destruct (Z.ltb_spec 0 (lo a)) as [sign|_];
      [|destruct (Z.ltb_spec (hi a) 0) as [sign|_]].
    + split; [now apply Rgt_not_eq, (sign_within a) | now apply within_positive_inverse].
    + assert (nonzero : x <> 0%R) by now apply Rlt_not_eq, (sign_within a). split; [exact nonzero|].
      replace (/ x)%R with (- / - x)%R by now field.
      apply within_opposite, within_positive_inverse; [cbn; lia | now apply within_opposite].
    + exact I.
Qed.

(** * Remainders *)

Local Open Scope R_scope.

Lemma remainder_has_grain : forall g h x m k, has_grain g x -> has_grain h m ->
  has_grain (finer g h) (x - m * IZR k) /\ has_grain (finer g h) m.
Proof.
  intros g h x m k of_x of_m. destruct (finer_grain g h x m of_x of_m) as [first second].
  split; [|exact second]. apply sum_has_grain, opposite_has_grain; [exact first|].
  destruct (finer g h) as [e|]; [|exact I]. destruct second as [l ->]. exists (l * k)%Z.
  now rewrite <- dyadic_integer, <- dyadic_mul, Z.add_0_r.
Qed.

Lemma floor_remainder : forall x m, 0 < m -> 0 <= x - m * IZR (Zfloor (x / m)) < m.
Proof.
  intros x m positive. assert (back : m * (x / m) = x) by (field; lra).
  generalize (Rmult_le_compat_l m _ _ (Rlt_le _ _ positive) (Zfloor_lb (x / m))).
  generalize (Rmult_lt_compat_l m _ _ positive (Zfloor_ub (x / m))). lra.
Qed.

Lemma truncated_remainder : forall x m, 0 < m -> let r := x - m * IZR (Ztrunc (x / m)) in
  - m < r < m /\ (0 <= x -> 0 <= r <= x) /\ (x <= 0 -> x <= r <= 0).
Proof.
  intros x m positive.
  assert (upward : forall y, 0 <= y -> let r :=
    y - m * IZR (Ztrunc (y / m)) in 0 <= r < m /\ r <= y).
  { intros y sign. assert (ratio : 0 <= y / m) by now apply Rle_mult_inv_pos.
    cbv zeta. rewrite Ztrunc_floor by exact ratio. split; [now apply floor_remainder|].
    apply (Zfloor_lub 0), IZR_le, (Rmult_le_pos m) in ratio; lra. }
  generalize (upward x), (upward (- x)). cbv zeta. rewrite Ropp_div, Ztrunc_opp, opp_IZR. lra.
Qed.

Lemma balanced_remainder : forall x n, 0 < IZR n ->
  let m := IZR n in let half := IZR (Zfloor ((m - 1) / 2)) in
  - half <= x - m * IZR (Zfloor ((x + half) / m)) < IZR (Zfloor (m / 2)) + 1.
Proof.
  intros x n positive m half. generalize (floor_remainder (x + half) m positive).
  enough (half + IZR (Zfloor (m / 2)) + 1 = m) by lra. unfold half, m.
  rewrite <- minus_IZR, !Zfloor_div, <- !plus_IZR by easy. f_equal. clear. Z.div_mod_to_equations.
  lia.
Qed.
