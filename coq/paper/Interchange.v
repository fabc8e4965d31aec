(** The paper's Section 3: N <= Nmax p exactly when p <= pmax N. Both say that
    [delay] holds, because the bound grows with N and with p. *)

From Coq Require Import ZArith Lia.
From Obligen Require Import PaperSpec.
Local Open Scope Z_scope.

Lemma largest_is_the_threshold : forall good,
  (forall x y, 2 <= x <= y -> good y = true -> good x = true) ->
  forall bits base, 1 <= base -> (2 <= base -> good base = true) ->
  good (base + 2 ^ Z.of_nat bits) = false ->
  forall x, 2 <= x -> x <= largest good bits base <-> good x = true.
Proof.
  intros good downward. induction bits as [|k IH]; intros base positive start stop x in_x.
  - cbn in *. split.
    + intros below. apply downward with base; [|apply start]; lia.
    + intros is_good. apply Z.nlt_ge. intros above.
      rewrite (downward (base + 1) x) in stop; [easy | lia | exact is_good].
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r in stop by lia. cbn [largest].
    assert (step : 0 < 2 ^ Z.of_nat k) by (apply Z.pow_pos_nonneg; lia).
    destruct (good (base + 2 ^ Z.of_nat k)) eqn:middle; apply IH; trivial; [lia|].
    rewrite <- stop. f_equal. lia.
Qed.

Lemma delay_shrinks : forall t N N' p p', 2 <= N <= N' -> 2 <= p <= p' ->
  delay t N' p' = true -> delay t N p = true.
Proof.
  unfold delay. intros t N N' p p' sizes moduli fits%Z.ltb_lt.
  apply Z.ltb_lt. eapply Z.le_lt_trans; [|exact fits].
  assert (power : forall x y, 0 <= x <= y -> 0 <= x ^ (N - 1) <= y ^ (N' - 1)).
  { intros x y bases. split; [now apply Z.pow_nonneg|].
    destruct (Z.eq_dec x 0) as [->|nonzero]; [|apply Z.pow_le_mono; lia].
    rewrite Z.pow_0_l by lia. apply Z.pow_nonneg. lia. }
  generalize (power p p'), (power (p - 2) (p' - 2)). intros first second.
  apply Z.mul_le_mono_nonneg; lia.
Qed.

Lemma no_delay : forall t N p, 2 <= p -> 2 ^ (t + 1) <= (p - 1) * p ^ (N - 1) ->
  delay t N p = false.
Proof.
  intros t N p modulus large. apply Z.ltb_ge. eapply Z.le_trans; [exact large|].
  pose proof (Z.pow_nonneg (p - 2) (N - 1)). apply Z.mul_le_mono_nonneg_l; lia.
Qed.

Lemma Nmax_means_delay : forall t N p, 1 <= t -> 2 <= N -> 2 <= p ->
  N <= Nmax t p <-> delay t N p = true.
Proof.
  intros t N p bits size modulus.
  apply (largest_is_the_threshold (fun N => delay t N p)); try lia.
  - intros x y sizes. apply delay_shrinks; lia.
  - apply no_delay; [exact modulus|]. rewrite Z2Nat.id by apply Z.log2_up_nonneg.
    destruct (Z.log2_up_spec (t + 1)) as [_ enough]; [lia|].
    rewrite <- (Z.mul_1_l (2 ^ (t + 1))).
    apply Z.mul_le_mono_nonneg; [lia | lia | now apply Z.pow_nonneg | apply Z.pow_le_mono; lia].
Qed.

Lemma pmax_means_delay : forall t N p, 1 <= t -> 2 <= N -> 2 <= p ->
  p <= pmax t N <-> delay t N p = true.
Proof.
  intros t N p bits size modulus. apply largest_is_the_threshold; try lia.
  - intros x y moduli. apply delay_shrinks; lia.
  - assert (quotient : 0 <= (t + 1) / N) by (apply Z.div_pos; lia).
    assert (enough : t + 1 < N * Z.succ ((t + 1) / N)) by (apply Z.mul_succ_div_gt; lia).
    rewrite Z2Nat.id by lia. unfold Z.succ in enough.
    remember ((t + 1) / N + 1) as k eqn:is_k.
    assert (root : 0 < 2 ^ k) by (apply Z.pow_pos_nonneg; lia).
    apply no_delay; [lia|]. apply Z.le_trans with ((2 ^ k) ^ Z.succ (N - 1)).
    + rewrite <- Z.pow_mul_r by lia. apply Z.pow_le_mono_r; lia.
    + rewrite Z.pow_succ_r by lia.
      apply Z.mul_le_mono_nonneg; [lia | lia | apply Z.pow_nonneg | apply Z.pow_le_mono_l]; lia.
Qed.

Theorem interchange : forall t N p, 1 <= t -> 2 <= N -> 2 <= p ->
  N <= Nmax t p <-> p <= pmax t N.
Proof. intros t N p bits size modulus. now rewrite Nmax_means_delay, pmax_means_delay. Qed.

(** One case for each size, at its pmax, covers every pair within the limit. *)
Theorem from_each_size : forall f t sizes, 1 <= t ->
  delay t (Z.of_nat (2 + sizes)) 2 = false ->
  List.Forall (fun N => dtrsm_never_rounds f (Z.of_nat N) (pmax t (Z.of_nat N)))
              (List.seq 2 sizes) ->
  forall N p, 2 <= N -> 2 <= p -> N <= Nmax t p -> dtrsm_never_rounds f N p.
Proof.
  intros f t sizes bits last cases N p size modulus allowed.
  assert (covered : List.In (Z.to_nat N) (List.seq 2 sizes)).
  { apply List.in_seq. apply Nmax_means_delay in allowed; trivial.
    destruct (Z.lt_ge_cases N (Z.of_nat (2 + sizes))); [lia|].
    rewrite (delay_shrinks t _ N 2 p) in last; [easy | lia | lia | exact allowed]. }
  apply (proj1 (List.Forall_forall _ _) cases) in covered. rewrite Z2Nat.id in covered by lia.
  apply interchange in allowed; trivial.
  assert (widen : forall x, residue p x -> residue (pmax t N) x) by (unfold residue; lia).
  intros A i bs entries right_side. apply covered.
  - intros row column. apply widen, entries.
  - exact (List.Forall_impl _ widen right_side).
Qed.
