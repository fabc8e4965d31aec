(** DGEMM_NEG and DTRSM are exact in any order of summation. Whichever terms are
    added, the sum lies between that of the negative terms and that of the
    positive ones, and the paper's limits bound both. *)

From Coq Require Import ZArith Reals List Permutation Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec Runs Checker PaperSpec Gemm Sharp Interchange.
Import ListNotations.
Local Open Scope Z_scope.

Lemma gains_and_losses_of_append : forall xs ys,
  gains (xs ++ ys) = gains xs + gains ys /\ losses (xs ++ ys) = losses xs + losses ys.
Proof. unfold gains, losses. intros xs ys. induction xs; cbn [app fold_right]; lia. Qed.

Lemma gains_and_losses_of_opposites : forall xs,
  gains (map Z.opp xs) = losses xs /\ losses (map Z.opp xs) = gains xs.
Proof. unfold gains, losses. induction xs; cbn [map fold_right]; lia. Qed.

Lemma gains_and_losses_in_any_order : forall xs ys,
  Permutation xs ys -> gains xs = gains ys /\ losses xs = losses ys.
Proof. unfold gains, losses. induction 1; cbn [fold_right]; lia. Qed.

Definition net (xs : list Z) : Z := gains xs - losses xs.

Lemma net_of_cons : forall x xs, net (x :: xs) = x + net xs.
Proof. unfold net, gains, losses. intros x xs. cbn [fold_right]. lia. Qed.

Lemma unrounded_total : forall f g, computed (no_rounding f) g = IZR (net (terms_of g)).
Proof.
  intros f. induction g as [|z|z|g IH|g IH h IH']; cbn [computed terms_of].
  - reflexivity.
  - now rewrite net_of_cons, Z.add_0_r.
  - now rewrite net_of_cons, Z.add_0_r.
  - rewrite IH, <- opp_IZR. f_equal. unfold net.
    generalize (gains_and_losses_of_opposites (terms_of g)). lia.
  - rewrite IH, IH', <- plus_IZR. apply (f_equal IZR). unfold net.
    generalize (gains_and_losses_of_append (terms_of g) (terms_of h)). lia.
Qed.

Lemma fitting_parts_are_exact : forall f mode g, Valid_rnd mode -> every_part_fits f g ->
  computed (round_to f mode) g = computed (no_rounding f) g.
Proof.
  intros f mode g valid. induction g as [|z|z|g IH|g IH h IH']; intros [[kept _] parts];
    cbn [computed]; trivial.
  - now apply unrounded_in_every_mode.
  - now rewrite IH.
  - rewrite IH, IH' by apply parts. now apply unrounded_in_every_mode.
Qed.

Lemma row_total : forall A i xs y j,
  subtract_products integers A y i j xs = y + net (negated_products A i j xs).
Proof.
  induction xs as [|x xs IH]; intros y j; cbn [subtract_products negated_products].
  - symmetry. apply Z.add_0_r.
  - rewrite IH, net_of_cons. cbn [sub mul load integers]. ring.
Qed.

Lemma products_are_bounded : forall q A i, (forall j, 0 <= A i j <= q) -> forall xs j,
  gains (negated_products A i j xs) <= q * losses xs /\
  losses (negated_products A i j xs) <= q * gains xs.
Proof.
  unfold gains, losses. intros q A i entries.
  induction xs as [|x xs IH]; intros j; cbn [negated_products fold_right]; [lia|].
  assert (product : Z.max 0 (- (A i j * x)) <= q * Z.max 0 (- x) /\
                    Z.max 0 (A i j * x) <= q * Z.max 0 x)
    by (specialize (entries j); clear - entries; nia).
  specialize (IH (S j)). rewrite Z.opp_involutive. lia.
Qed.

(** The sharp bound is within the paper's. *)
Lemma fibonacci_below_powers : forall q k, 1 <= q ->
  let up := (q + 1) ^ Z.of_nat k in let down := (q - 1) ^ Z.of_nat k in
  2 * fst (fibonacci q k) <= up - down /\ 2 * snd (fibonacci q k) <= up + down.
Proof.
  intros q k positive. cbv zeta. induction k as [|k [small large]]; [now cbn|].
  rewrite Nat2Z.inj_succ, !Z.pow_succ_r by lia. cbn [fibonacci fst snd].
  pose proof (fibonacci_grows q positive k) as grows.
  pose proof (Z.mul_le_mono_nonneg_l _ _ q ltac:(lia) large) as scaled.
  assert (order : (q - 1) ^ Z.of_nat k <= (q + 1) ^ Z.of_nat k) by lia. nia.
Qed.

Lemma sharp_bound_within_limit : forall t n p, 1 <= t -> 2 <= p ->
  2 <= Z.of_nat n <= Nmax t p -> sharp_bound n p <= 2 ^ t.
Proof.
  intros t [|k] p bits modulus [size allowed]; [easy|].
  apply Nmax_means_delay, Z.ltb_lt in allowed; trivial.
  rewrite Nat2Z.inj_succ, Z.sub_1_r with (n := Z.succ _), Z.pred_succ, Z.pow_add_r in allowed
    by lia.
  destruct (fibonacci_below_powers (p - 1) k) as [_ large]; [lia|].
  rewrite Z.sub_add in large. replace (p - 1 - 1) with (p - 2) in large by ring.
  apply (Z.mul_le_mono_nonneg_l _ _ (p - 1)) in large; [|lia].
  unfold sharp_bound. cbn [fibonacci fst]. lia.
Qed.

Section Limit.
Variables (f : format) (limit p : Z).
Hypothesis small_fit : forall z, - limit <= z <= limit -> fits f z.
Hypothesis modulus : 2 <= p.

Lemma bounded_parts_fit : forall g,
  gains (terms_of g) <= limit -> losses (terms_of g) <= limit -> every_part_fits f g.
Proof.
  assert (whole : forall g, gains (terms_of g) <= limit -> losses (terms_of g) <= limit ->
                  representable f (computed (no_rounding f) g)).
  { intros g most least. rewrite unrounded_total. apply small_fit. unfold net.
    generalize (sums_are_nonnegative (terms_of g)). lia. }
  induction g as [|z|z|g IH|g IH h IH']; intros most least; (split; [now apply whole|]); trivial;
    cbn [terms_of] in most, least.
  - pose proof (gains_and_losses_of_opposites (terms_of g)) as swapped. apply IH; lia.
  - pose proof (gains_and_losses_of_append (terms_of g) (terms_of h)) as added.
    generalize (sums_are_nonnegative (terms_of g)), (sums_are_nonnegative (terms_of h)).
    split; [apply IH | apply IH']; lia.
Qed.

Lemma bounded_entry_in_any_order : forall A y i j xs, residues p A -> residue p y ->
  (p - 1) * gains xs <= limit -> (p - 1) * (1 + losses xs) <= limit ->
  entry_in_any_order f A y i j xs.
Proof.
  intros A y i j xs entries in_y most least g [gained lost]%gains_and_losses_in_any_order.
  assert (parts : every_part_fits f g).
  { pose proof (products_are_bounded (p - 1) A i (entries i) xs j) as products.
    unfold residue, gains, losses in *. cbn [fold_right] in gained, lost.
    apply bounded_parts_fit; unfold gains, losses; lia. }
  split; [exact parts|]. intros mode valid.
  rewrite fitting_parts_are_exact, unrounded_total, row_total, <- net_of_cons by assumption.
  unfold net. now rewrite gained, lost.
Qed.

Theorem dgemm_neg_within_limit : forall M,
  (p - 1) * (p - 1) * M <= limit -> dgemm_neg_in_any_order f M p.
Proof.
  intros M room A y i j xs entries in_y in_xs size.
  assert (sums : gains xs <= (p - 1) * Z.of_nat (length xs) /\ losses xs = 0).
  { clear - in_xs. unfold gains, losses, residue in *.
    induction in_xs; cbn [fold_right length]; lia. }
  destruct sums as [gained lost].
  assert (most : (p - 1) * gains xs <= (p - 1) * ((p - 1) * M))
    by (apply Z.mul_le_mono_nonneg_l; nia).
  assert (least : (p - 1) * 1 <= (p - 1) * ((p - 1) * M)) by (apply Z.mul_le_mono_nonneg_l; nia).
  apply bounded_entry_in_any_order; trivial; rewrite ?lost; lia.
Qed.

Theorem dtrsm_within_limit : forall A bs, residues p A -> Forall (residue p) bs ->
  sharp_bound (length bs) p <= limit -> forall i, rows_in_any_order f A i bs.
Proof.
  intros A bs entries. assert (positive : 1 <= p - 1) by lia. unfold sharp_bound.
  induction 1 as [|b bs in_b in_bs IH]; intros room i; [exact I|].
  destruct (rows_are_bounded (p - 1) A positive entries bs in_bs (S i)) as [growth _].
  pose proof (fibonacci_grows (p - 1) positive (length bs)) as grows.
  assert (scaled : forall x, x <= snd (fibonacci (p - 1) (length bs)) -> (p - 1) * x <= limit).
  { intros x small. apply Z.le_trans with (2 := room), Z.mul_le_mono_nonneg_l; [lia | exact small].
    }
  split; [apply IH | apply bounded_entry_in_any_order; trivial]; apply scaled; lia.
Qed.

End Limit.

Theorem blocks_in_any_order : forall f, certified (Unrounded f 0) ->
  holds_up_to f (2 ^ Zpos (precision f)) = true -> forall p, 2 <= p -> exact_in_any_order f p.
Proof.
  intros f unrounded room p modulus. pose proof (within_limit_fits f _ unrounded room) as small_fit.
  split; [now apply dgemm_neg_within_limit|].
  intros N size allowed A i bs entries right_side <-.
  apply (dtrsm_within_limit f _ p small_fit); trivial. apply sharp_bound_within_limit; lia.
Qed.
