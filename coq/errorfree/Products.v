(** Veltkamp's split gives two halves, and each step of Dekker's product of halves is exact. *)

From Coq Require Import ZArith Reals Lia Lra.
From Flocq Require Import Core Mult_error.
From Obligen Require Import Facts Narrowing Sums.
Local Open Scope R_scope.

Lemma multiple_times : forall g h k x y, multiple g x -> multiple h y -> (k <= g + h)%Z ->
  multiple k (x * y).
Proof.
  intros g h k x y [m ->] [n ->] finer. apply (multiple_of_finer _ _ _ finer).
  exists (m * n)%Z. now rewrite dyadic_mul.
Qed.

Lemma small_weaken : forall k n x, Rabs x <= power k -> (k <= n)%Z -> Rabs x <= power n.
Proof. intros k n x small larger. now apply Rle_trans with (1 := small), bpow_le. Qed.

Lemma small_times : forall k l n x y, Rabs x <= power k -> Rabs y <= power l -> (k + l <= n)%Z ->
  Rabs (x * y) <= power n.
Proof.
  intros k l n x y small_x small_y. apply small_weaken. rewrite Rabs_mult, bpow_plus.
  apply Rmult_le_compat; auto using Rabs_pos.
Qed.

Section Precision.
Variables (t : positive) (s : Z).

(** The last of the [t] bits of [a] is worth 2^[e]. *)
Definition last_bit (e : Z) (a : R) : Prop :=
  multiple e a /\ Rabs a <= power (e + Zpos t) /\ (a = 0 \/ power (e + Zpos t - 1) < Rabs a).

(** [head] is [a] rounded to a nearest number without the last [s] bits. *)
Definition head_at (e : Z) (a head : R) : Prop :=
  multiple (e + s) head /\ Rabs (a - head) <= power (e + s - 1).

Definition halved (a head : R) : Prop := exists e, last_bit e a /\ head_at e a head.

Lemma has_last_bit : forall k a, short t a -> Rabs a <= power k ->
  exists e, last_bit e a /\ (e + Zpos t <= k)%Z.
Proof.
  intros k a of_a%short_multiple small. destruct (Req_dec a 0) as [->|nonzero].
  { exists (k - Zpos t)%Z. unfold last_bit. rewrite Z.sub_add.
    repeat split; auto using Z.le_refl. apply (zero_has_grain (Some _)). }
  enough (exists e, multiple e a /\ power (e + Zpos t - 1) < Rabs a <= power (e + Zpos t))
    as (e & of_e & above & below).
  { exists e. repeat split; auto.
    generalize (lt_bpow _ _ _ (Rlt_le_trans _ _ _ above small)). lia. }
  destruct (bpow_mag_le radix2 a nonzero) as [above|edge].
  - exists (mag radix2 a - Zpos t)%Z. rewrite Z.sub_add. auto using Rlt_le, bpow_mag_gt.
  - exists (mag radix2 a - 1 - Zpos t)%Z. rewrite Z.sub_add, <- edge.
    repeat split; [apply multiple_of_finer with (2 := of_a) | apply bpow_lt | apply Rle_refl]; lia.
Qed.

Lemma own_head : forall e a, multiple (e + s) a -> head_at e a a.
Proof.
  intros e a of_a. split; [exact of_a|]. rewrite Rminus_diag_eq, Rabs_R0 by reflexivity.
  apply bpow_ge_0.
Qed.

Hypothesis inside : (0 < s < Zpos t)%Z.

Definition veltkamp_head (a : R) : R :=
  let p := nearest t ((power s + 1) * a) in p - nearest t (p - a).

Lemma veltkamp_positive : forall e a, multiple e a ->
  power (e + Zpos t - 1) < a <= power (e + Zpos t) -> head_at e a (veltkamp_head a).
Proof.
  intros e a of_a [above below]. unfold veltkamp_head.
  rewrite Rmult_plus_distr_r, Rmult_1_l. set (n := (e + Zpos t)%Z) in *.
  pose proof (bpow_gt_0 radix2 (n - 1)) as positive.
  assert (scaled : forall k, power s * power k = power (k + s))
    by (intros k; rewrite bpow_plus; ring).
  assert (small : Rabs a <= power n) by (rewrite Rabs_pos_eq; lra).
  assert (bounded : Rabs (power s * a + a) <= power (n + s + 1)).
  { apply small_plus; [apply (small_times s n) | apply (small_weaken n)]; trivial; try lia.
    rewrite Rabs_pos_eq by apply bpow_ge_0. apply Rle_refl. }
  destruct below as [below| ->].
  - apply (multiples_apart e) in above, below; trivial; try (apply multiple_power; lia).
    apply (Rmult_le_compat_l _ _ _ (bpow_ge_0 radix2 s)) in above as least, below as most.
    rewrite Rmult_minus_distr_l, !scaled in least, most.
    assert (error : Rabs (nearest t (power s * a + a) - (power s * a + a)) <= power (e + s))
      by (apply nearest_error, small_weaken with (1 := bounded); lia).
    apply Rabs_le_inv in error.
    generalize (bpow_gt_0 radix2 e), (bpow_gt_0 radix2 (e + s)), (bpow_gt_0 radix2 (n - 1 + s)).
    intros unit step large. split.
    + apply multiple_minus;
        (apply nearest_is_coarse with (n - 1 + s)%Z; [apply Rabs_ge; lra | lia]).
    + set (p := nearest t (_ + a)) in *.
      replace (a - _) with (nearest t (p - a) - (p - a)) by ring.
      apply nearest_error, small_weaken with (n + s)%Z; [apply Rabs_le; lra | lia].
  - rewrite scaled in *. rewrite (nearest_exact t (_ + _)).
    + replace (_ + _ - power n) with (power (n + s)) by ring.
      rewrite nearest_exact by (apply generic_format_bpow; unfold FLX_exp; lia).
      replace (_ - _) with (power n) by ring. apply own_head, multiple_power. lia.
    + apply short_if_small with n; [apply multiple_plus; apply multiple_power; lia|].
      apply small_weaken with (1 := bounded). lia.
Qed.

Theorem veltkamp : forall e a, last_bit e a -> head_at e a (veltkamp_head a).
Proof.
  intros e a (of_a & below & [->|above]).
  { unfold veltkamp_head. rewrite Rmult_0_r, round_0, Rminus_0_r, round_0, Rminus_0_r
      by apply valid_rnd_N. apply own_head, (zero_has_grain (Some _)). }
  generalize (veltkamp_positive e _ (multiple_abs _ _ of_a) (conj above below)).
  unfold Rabs at 1 2. destruct (Rcase_abs a); [|trivial].
  replace (veltkamp_head (- a)) with (- veltkamp_head a).
  - intros [of_head%(opposite_has_grain (Some _)) close]. rewrite Ropp_involutive in of_head.
    split; [exact of_head|]. apply Rabs_le_inv in close. apply Rabs_le. lra.
  - unfold veltkamp_head. rewrite <- Ropp_mult_distr_r, round_NE_opp. set (p := nearest t (_ * a)).
    replace (- p - - a) with (- (p - a)) by ring. rewrite round_NE_opp. ring.
Qed.

Lemma halves_sizes : forall e a head, last_bit e a -> head_at e a head ->
  Rabs head <= power (e + Zpos t) /\ multiple e (a - head).
Proof.
  intros e a head (of_a & small & _) [of_head close]. split.
  - apply Rnot_lt_le. intros large%(multiples_apart (e + s));
      [|apply multiple_power; lia | now apply multiple_abs].
    generalize (Rabs_triang_inv head a), (power_doubles (e + s)), (bpow_gt_0 radix2 (e + s)).
    rewrite Rabs_minus_sym. lra.
  - apply multiple_minus, multiple_of_finer with (2 := of_head); [exact of_a | lia].
Qed.

Lemma halves_are_short : forall a head, halved a head -> short t head /\ short t (a - head).
Proof.
  intros a head (e & last & split). destruct (halves_sizes e a head last split) as [small of_tail].
  destruct split as [of_head close].
  split; (eapply short_if_small; [eassumption | eapply small_weaken; [eassumption | lia]]).
Qed.

Lemma head_of_zero : forall e head, head_at e 0 head -> head = 0.
Proof.
  intros e head [of_head%multiple_abs close]. rewrite Rminus_0_l, Rabs_Ropp in close.
  apply Rabs_eq_R0, Rle_antisym, Rabs_pos. apply Rnot_lt_le.
  intros large%(multiples_apart _ _ _ (zero_has_grain (Some _)) of_head).
  generalize (power_doubles (e + s)), (bpow_gt_0 radix2 (e + s)). lra.
Qed.

Lemma halves_bounds : forall k a head, halved a head -> Rabs a <= power k ->
  Rabs head <= power k /\ Rabs (a - head) <= Rabs a /\
  Rabs (a - head) <= power (k - Zpos t + s - 1).
Proof.
  intros k a head (e & last & split) small. destruct (halves_sizes e a head last split) as [fits _].
  destruct last as (_ & _ & [->|large]).
  { rewrite (head_of_zero e head split), Rminus_0_r, Rabs_R0. auto using bpow_ge_0, Rle_refl. }
  pose proof (lt_bpow _ _ _ (Rlt_le_trans _ _ _ large small)) as low. destruct split as [_ close].
  split; [|split; [apply Rle_trans with (2 := Rlt_le _ _ large)|]];
    (eapply small_weaken; [eassumption | lia]).
Qed.

Theorem product_error : forall a b, short t a -> short t b -> short t (a * b - nearest t (a * b)).
Proof using.
  intros a b short_a short_b. rewrite <- Ropp_minus_distr.
  apply generic_format_opp, mult_error_FLX; trivial; typeclasses eauto.
Qed.

Lemma rounded_product : forall e e' a b, last_bit e a -> last_bit e' b ->
  multiple (e + e' + Zpos t - 1) (nearest t (a * b)) /\
  Rabs (nearest t (a * b) - a * b) <= power (e + e' + Zpos t - 1).
Proof.
  intros e e' a b (_ & small_a & large_a) (_ & small_b & large_b). split.
  - destruct large_a as [->|large_a], large_b as [->|large_b]; rewrite ?Rmult_0_l, ?Rmult_0_r;
      try apply nearest_keeps_multiple, (zero_has_grain (Some _)).
    apply nearest_is_coarse with (e + Zpos t - 1 + (e' + Zpos t - 1))%Z; [|lia].
    rewrite bpow_plus, Rabs_mult. apply Rmult_le_compat; auto using bpow_ge_0, Rlt_le.
  - apply nearest_error, (small_times _ _ _ _ _ small_a small_b). lia.
Qed.

Hypothesis balanced : (Zpos t <= 2 * s <= Zpos t + 2 /\ s + 2 <= Zpos t)%Z.

(** These split a sum into its terms, and take each factor's grain or size from the context. *)
Local Ltac grains := repeat apply multiple_plus;
  first [eapply multiple_times; [eassumption | eassumption | lia]
        | eapply multiple_of_finer; [|eassumption]; lia].
Local Ltac sizes := repeat apply small_plus;
  first [eapply small_times; [eassumption | eassumption | lia]
        | eapply small_weaken; [eassumption | lia]].

Theorem dekker : forall a ah b bh, halved a ah -> halved b bh ->
  let al := a - ah in let bl := b - bh in let h := nearest t (a * b) in
  (short t (ah * bh) /\ short t (ah * bl) /\ short t (al * bl) /\ short t (ah * bl + al * bh)) /\
  short t (ah * bh - h) /\ short t (ah * bh - h + ah * bl) /\
  short t (ah * bh - h + ah * bl + al * bh).
Proof.
  intros a ah b bh (e & last_a & head_a) (e' & last_b & head_b) al bl h.
  destruct (halves_sizes _ _ _ last_a head_a) as [small_ah of_al].
  destruct (halves_sizes _ _ _ last_b head_b) as [small_bh of_bl].
  destruct (rounded_product _ _ _ _ last_a last_b) as [of_h%(opposite_has_grain (Some _)) error].
  destruct last_b as (_ & small_b & _), head_a as [of_ah small_al], head_b as [of_bh small_bl].
  fold al in of_al, small_al. fold bl in of_bl, small_bl. fold h in of_h, error.
  cbn [has_grain] in of_h. repeat split.
  - apply short_if_small with (e + e' + 2 * s)%Z; [grains | sizes].
  - apply short_if_small with (e + e' + s)%Z; [grains | sizes].
  - apply short_if_small with (e + e')%Z; [grains | sizes].
  - apply short_if_small with (e + e' + s)%Z; [grains | sizes].
  - apply short_if_small with (e + e' + Zpos t - 1)%Z; [grains|].
    replace (_ - h) with (- (h - a * b + al * b + ah * bl)) by (unfold al, bl; ring).
    rewrite Rabs_Ropp. revert error. generalize (h - a * b). intros d error. sizes.
  - apply short_if_small with (e + e' + s)%Z; [grains|].
    replace (_ + _) with (- (h - a * b + al * b)) by (unfold al, bl; ring).
    rewrite Rabs_Ropp. revert error. generalize (h - a * b). intros d error. sizes.
  - apply short_if_small with (e + e' + s)%Z; [grains|].
    replace (_ + _) with (- (h - a * b + al * bl)) by (unfold al, bl; ring).
    rewrite Rabs_Ropp. revert error. generalize (h - a * b). intros d error. sizes.
Qed.

End Precision.
