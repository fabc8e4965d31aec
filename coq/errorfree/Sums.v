(** The steps of Fast2Sum and TwoSum are exact. Here and in [Products], a number is
    [short] if it has [t] bits, whatever its exponent; underflow is dealt with last. *)

From Coq Require Import ZArith Reals Lia Lra.
From Flocq Require Import Core Sterbenz Plus_error.
From Obligen Require Import Spec Facts Narrowing.
Local Open Scope R_scope.

Notation short t := (generic_format radix2 (FLX_exp (Zpos t))).
Notation nearest t := (round radix2 (FLX_exp (Zpos t)) ZnearestE).
Notation power e := (bpow radix2 e%Z).

Lemma multiple_plus : forall g x y, multiple g x -> multiple g y -> multiple g (x + y).
Proof. intros g. exact (sum_has_grain (Some g)). Qed.

Lemma multiple_minus : forall g x y, multiple g x -> multiple g y -> multiple g (x - y).
Proof. intros g x y of_x of_y. now apply multiple_plus, (opposite_has_grain (Some g)). Qed.

Lemma multiple_power : forall g k, (g <= k)%Z -> multiple g (power k).
Proof.
  intros g k finer. apply (multiple_of_finer g k _ finer). exists 1%Z. now rewrite dyadic_one.
Qed.

Lemma multiple_abs : forall g x, multiple g x -> multiple g (Rabs x).
Proof. intros g x [k ->]. exists (Z.abs k). symmetry. apply F2R_Zabs. Qed.

Lemma multiples_apart : forall g x y, multiple g x -> multiple g y -> x < y -> x <= y - power g.
Proof. intros g. exact (gap_between (Some g)). Qed.

Lemma power_doubles : forall k, power k = 2 * power (k - 1).
Proof. intros k. rewrite <- (Z.sub_add 1 k) at 1. apply (bpow_plus_1 radix2). Qed.

Lemma small_plus : forall k x y, Rabs x <= power (k - 1) -> Rabs y <= power (k - 1) ->
  Rabs (x + y) <= power k.
Proof. intros k x y. generalize (Rabs_triang x y), (power_doubles k). lra. Qed.

Section Precision.
Variable t : positive.

Lemma short_if_small : forall g x, multiple g x -> Rabs x <= power (g + Zpos t) -> short t x.
Proof.
  intros g x [k is_x] small. apply generic_format_FLX_FLT with g.
  apply generic_format_FLT_FIX, generic_format_FIX; [apply some_digits | exact small|].
  now exists (Float radix2 k g).
Qed.

Lemma short_equal : forall x y, short t x -> y = x \/ y = - x -> short t y.
Proof. intros x y is_short [-> | ->]; [exact is_short | now apply generic_format_opp]. Qed.

Lemma short_double : forall x, short t x -> short t (2 * x).
Proof.
  intros x [[m e] -> bounded]%FLX_format_generic; [|apply some_digits]. apply generic_format_FLX.
  exists (Float radix2 m (e + 1)); [|exact bounded]. unfold F2R. cbn [Fnum Fexp].
  rewrite bpow_plus_1. change (IZR radix2) with 2. ring.
Qed.

Lemma short_multiple : forall x, short t x -> multiple (mag radix2 x - Zpos t) x.
Proof. intros x is_short. eexists. exact is_short. Qed.

Lemma nearest_short : forall x, short t (nearest t x).
Proof. intros x. apply generic_format_round; typeclasses eauto. Qed.

Lemma nearest_exact : forall x, short t x -> nearest t x = x.
Proof. intros x. apply round_generic, valid_rnd_N. Qed.

Lemma nearest_keeps_multiple : forall g x, multiple g x -> multiple g (nearest t x).
Proof. intros g x [k ->]. apply round_repr_same_exp, valid_rnd_N. Qed.

Lemma nearest_is_coarse : forall g k x, power k <= Rabs x -> (g + Zpos t <= k + 1)%Z ->
  multiple g (nearest t x).
Proof.
  intros g k x large%mag_gt_bpow finer.
  apply multiple_of_finer with (mag radix2 x - Zpos t)%Z; [lia | now eexists].
Qed.

Lemma nearest_error : forall k x, Rabs x <= power (k + 1 + Zpos t) ->
  Rabs (nearest t x - x) <= power k.
Proof.
  intros k x small.
  assert (exact : short t x -> Rabs (nearest t x - x) <= power k).
  { intros ->%nearest_exact. rewrite Rminus_diag_eq, Rabs_R0 by reflexivity. apply bpow_ge_0. }
  destruct (Req_dec x 0) as [->|nonzero]; [apply exact, generic_format_0|].
  destruct small as [small%(mag_le_bpow _ _ _ nonzero)|edge].
  - eapply Rle_trans; [apply error_le_half_ulp; typeclasses eauto|].
    rewrite ulp_neq_0, (power_doubles (cexp _ _ _)) by exact nonzero.
    enough (power (cexp radix2 (FLX_exp (Zpos t)) x - 1) <= power k) by lra.
    apply bpow_le. unfold cexp, FLX_exp. lia.
  - apply exact, generic_format_abs_inv. rewrite edge. apply generic_format_bpow.
    unfold FLX_exp. lia.
Qed.

Theorem sum_error : forall a b, short t a -> short t b -> short t (a + b - nearest t (a + b)).
Proof.
  intros a b short_a short_b. rewrite <- Ropp_minus_distr.
  apply generic_format_opp, plus_error; trivial; typeclasses eauto.
Qed.

Theorem fast_two_sum : forall a b, short t a -> short t b -> Rabs b <= Rabs a ->
  short t (nearest t (a + b) - a).
Proof.
  assert (positive : forall a b, short t a -> short t b -> - a <= b <= a ->
    short t (nearest t (a + b) - a)).
  { intros a b short_a short_b smaller. destruct (Rle_or_lt b (- a / 2)) as [cancels|keeps].
    - rewrite nearest_exact; [apply (short_equal b); [exact short_b | lra]|].
      replace (a + b) with (a - - b) by ring.
      apply sterbenz; auto using generic_format_opp with typeclass_instances. lra.
    - apply sterbenz; auto using nearest_short with typeclass_instances. split.
      + apply round_ge_generic; try typeclasses eauto; [|lra].
        apply short_if_small with (mag radix2 a - Zpos t - 1)%Z.
        * destruct (short_multiple a short_a) as [k is_a]. exists k. rewrite is_a at 1.
          unfold dyadic, F2R. cbn [Fnum Fexp]. rewrite (power_doubles (_ - Zpos t)). field.
        * replace (_ + Zpos t)%Z with (mag radix2 a - 1)%Z by ring.
          generalize (bpow_mag_gt radix2 a). rewrite power_doubles, !Rabs_pos_eq; lra.
      + apply round_le_generic; try typeclasses eauto; [now apply short_double | lra]. }
  intros a b short_a short_b smaller%Rabs_le_inv. destruct (Rle_or_lt 0 a) as [sign|sign].
  - rewrite Rabs_pos_eq in smaller by exact sign. now apply positive.
  - rewrite Rabs_left in smaller by exact sign.
    eapply short_equal; [apply (positive (- a) (- b)); auto using generic_format_opp; lra|].
    rewrite <- Ropp_plus_distr, round_NE_opp. lra.
Qed.

(** It is enough that [a] has no bit below the last place of [b]. *)
Theorem fast_two_sum_by_grain : forall g a b, short t a -> short t b -> multiple g a ->
  Rabs b < power (g + Zpos t) -> short t (nearest t (a + b) - a).
Proof.
  intros g a b short_a short_b of_a small.
  destruct (Rle_or_lt (Rabs b) (Rabs a)) as [|larger]; [now apply fast_two_sum|].
  apply mag_le_bpow in small; [|intros ->; generalize (Rabs_pos a); rewrite Rabs_R0 in larger; lra].
  generalize (short_multiple b short_b), (bpow_mag_gt radix2 b).
  rewrite <- (Z.sub_add (Zpos t) (mag radix2 b)) at 2. set (e := (mag radix2 b - Zpos t)%Z).
  intros of_b below. apply (multiple_of_finer e) in of_a; [|lia].
  apply (multiples_apart e) in below as inside;
    [|now apply multiple_abs | apply multiple_power; lia].
  apply short_if_small with e.
  - now apply multiple_minus; [apply nearest_keeps_multiple, multiple_plus|].
  - replace (_ - a) with (nearest t (a + b) - (a + b) + b) by ring.
    enough (Rabs (nearest t (a + b) - (a + b)) <= power e)
      by (eapply Rle_trans; [apply Rabs_triang | lra]).
    apply nearest_error, small_plus; replace (_ - 1)%Z with (e + Zpos t)%Z by ring; lra.
Qed.

Theorem two_sum : forall a b, short t a -> short t b ->
  let s := nearest t (a + b) in let z := nearest t (s - a) in short t (s - z) /\ short t (b - z).
Proof.
  intros a b short_a short_b s. pose proof (sum_error a b short_a short_b) as error.
  fold s in error.
  assert (easy : short t (s - a) ->
    short t (s - nearest t (s - a)) /\ short t (b - nearest t (s - a))).
  { intros ->%nearest_exact. split;
      [apply (short_equal _ _ short_a) | apply (short_equal _ _ error)]; lra. }
  destruct (Rle_or_lt (Rabs b) (Rabs a)) as [|larger]; [now apply easy, fast_two_sum|].
  destruct (Rle_or_lt (Rabs (a + b)) (Rabs a)) as [cancels|grows].
  { apply easy. unfold s. rewrite nearest_exact; [apply (short_equal _ _ short_b); lra|].
    apply generic_format_plus_weak; auto with typeclass_instances. apply Rmin_glb; lra. }
  split.
  - eapply short_equal; [apply (fast_two_sum s (- a)) | right; unfold Rminus; ring].
    + apply nearest_short.
    + now apply generic_format_opp.
    + rewrite Rabs_Ropp. apply abs_round_ge_generic; try typeclasses eauto;
        [now apply generic_format_abs | lra].
  - replace (s - a) with (b + - (a + b - s)) by ring.
    eapply short_equal; [apply (fast_two_sum b (- (a + b - s))) | right; ring].
    + exact short_b.
    + now apply generic_format_opp.
    + rewrite Ropp_minus_distr. apply Rle_trans with (Rabs a); [|lra].
      apply plus_error_le_l; trivial; typeclasses eauto.
Qed.

End Precision.

(** * Multiples of the smallest subnormal do not underflow *)

Lemma float_if_short : forall g x, multiple (emin g) x -> short (precision g) x -> float_of g x.
Proof.
  intros g x [k is_x] is_short.
  destruct (Rle_or_lt (Rabs x) (power (emin g + Zpos (precision g)))) as [small|large%Rlt_le].
  - apply generic_format_FLT_FIX, generic_format_FIX; [apply some_digits | exact small|].
    now exists (Float radix2 k (emin g)).
  - apply generic_format_FLT_FLX;
      [apply Rle_trans with (2 := large), bpow_le; lia | exact is_short].
Qed.

Lemma no_underflow : forall g x, multiple (emin g) x -> nearest_even g x = nearest (precision g) x.
Proof.
  intros g x of_x.
  destruct (Rle_or_lt (Rabs x) (power (emin g + Zpos (precision g)))) as [small|large%Rlt_le].
  - apply (short_if_small _ _ _ of_x) in small. rewrite nearest_exact by exact small.
    now apply float_is_unrounded, float_if_short.
  - apply round_FLT_FLX, Rle_trans with (2 := large), bpow_le. lia.
Qed.

(** A quotient is zero or well away from it, so its rounding has a grain. *)
Lemma quotient_grain : forall g e k a b, multiple e a -> Rabs b <= power k ->
  multiple (e - k + 1 - Zpos (precision g)) (nearest_even g (a / b)).
Proof.
  intros g e k a b of_a%multiple_abs small. destruct (Req_dec (a / b) 0) as [->|nonzero].
  { apply (rounding_keeps_grain g (Some _)), zero_has_grain. }
  apply Rmult_neq_0_reg in nonzero as [dividend%Rabs_pos_lt divisor].
  apply (multiples_apart _ _ _ (zero_has_grain (Some _)) of_a) in dividend.
  assert (large : power (e - k) <= Rabs (a / b)).
  { unfold Z.sub, Rdiv. rewrite bpow_plus, bpow_opp, Rabs_mult, Rabs_inv.
    apply Rmult_le_compat; auto using Rlt_le, Rinv_0_lt_compat, bpow_gt_0; [lra|].
    apply Rinv_le; [|exact small]. apply Rabs_pos_lt. intros ->. now rewrite Rinv_0 in divisor. }
  apply mag_gt_bpow in large.
  apply multiple_of_finer with (cexp radix2 (exponent g) (a / b)); [|now eexists].
  unfold cexp, FLT_exp. lia.
Qed.
