(** The paper's Section 2: DGEMM_NEG does not round, by induction on its inner
    dimension. Gappa supplies the three hypotheses of the section; the mediant
    lemma, which Gappa cannot use, joins the first two into the inductive step. *)

From Coq Require Import ZArith Reals List Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker PaperSpec Mediant.

(** Whether the format has the digits and the range for every integer up to [limit]. *)
Definition holds_up_to (f : format) (limit : Z) : bool :=
  ((limit <=? 2 ^ Zpos (precision f)) && (Zpos (precision f) <? emax f))%Z%bool.

Lemma within_limit_fits : forall f limit, certified (Unrounded f 0) -> holds_up_to f limit = true ->
  forall z, (- limit <= z <= limit)%Z -> fits f z.
Proof.
  intros f limit unrounded [digits%Z.leb_le range%Z.ltb_lt]%andb_prop z bounds%Z.abs_le.
  assert (small : (Rabs (IZR z) <= bpow radix2 (Zpos (precision f)))%R).
  { rewrite <- abs_IZR. exact (IZR_le _ _ (Z.le_trans _ _ _ bounds digits)). }
  split; [|now apply Rle_lt_trans with (1 := small), bpow_lt].
  apply unrounded; [exists z; now rewrite dyadic_integer | exact small].
Qed.

Section Induction.
Variables (f : format) (limit : Z).

Definition term_obligation : Prop := (forall q a x : R,
  1 <= q <= IZR limit -> 0 <= a / q <= 1 -> 0 <= x / q <= 1 ->
  -1 <= - (a * x) / (q * q) <= 0)%R.

Definition sign_obligation : Prop := (forall q j : R,
  1 <= q <= IZR limit -> 1 <= j <= IZR limit ->
  1 <= q * q * j * (q * q) <= IZR (limit ^ 5))%R.

Hypothesis term : term_obligation.
Hypothesis sign : sign_obligation.
Hypothesis unrounded : certified (Unrounded f 0).
Hypothesis limit_fits : holds_up_to f limit = true.

Local Open Scope Z_scope.

Lemma quotient_at_least : forall c n d, 0 < d -> (IZR c <= IZR n / IZR d)%R <-> c * d <= n.
Proof.
  intros c n d positive%IZR_lt.
  assert (back : (IZR n / IZR d * IZR d = IZR n)%R) by (field; now apply Rgt_not_eq).
  split.
  - intros bound. apply le_IZR. rewrite mult_IZR, <- back.
    apply Rmult_le_compat_r; auto using Rlt_le.
  - intros bound%IZR_le. apply Rmult_le_reg_r with (IZR d); trivial.
    now rewrite back, <- mult_IZR.
Qed.

Lemma inductive_step : forall q j y a x, 1 <= q <= limit -> 0 <= j <= limit ->
  0 <= a <= q -> 0 <= x <= q -> - (q * q * j) <= y -> - (q * q * (j + 1)) <= y - a * x.
Proof.
  intros q j y a x in_q in_j in_a in_x so_far.
  assert (reals : forall lo z hi, lo <= z <= hi -> (IZR lo <= IZR z <= IZR hi)%R)
    by (intros lo z hi [above below]; split; now apply IZR_le).
  assert (scaled : forall z, 0 <= z <= q -> (0 <= IZR z / IZR q <= 1)%R).
  { intros z in_z. split; [apply quotient_at_least; lia|].
    apply Ropp_le_cancel. rewrite <- Ropp_div, <- !opp_IZR. apply quotient_at_least; lia. }
  assert (square : 0 < q * q) by (apply Z.mul_pos_pos; lia).
  destruct (term _ _ _ (reals _ _ _ in_q) (scaled a in_a) (scaled x in_x)) as [one_term _].
  rewrite <- !mult_IZR, <- opp_IZR in one_term.
  destruct (Z.eq_dec j 0) as [->|later].
  - apply quotient_at_least in one_term; lia.
  - assert (positive : 0 < q * q * j) by (apply Z.mul_pos_pos; lia).
    destruct (sign (IZR q) (IZR j)) as [same_sign _]; try (apply reals; lia).
    rewrite <- !(mult_IZR q), <- (mult_IZR _ j) in same_sign.
    assert (before : (-1 <= IZR y / IZR (q * q * j))%R) by (apply quotient_at_least; lia).
    pose proof (mediant_le_lower _ _ _ _ _ before one_term
                  (Rlt_le_trans _ _ _ Rlt_0_1 same_sign)) as after.
    rewrite <- !plus_IZR in after. apply quotient_at_least in after; lia.
Qed.

Theorem dgemm_neg_by_induction : forall M p,
  2 <= p -> (p - 1) * (p - 1) * M <= limit -> dgemm_neg_never_rounds f M p.
Proof.
  intros M p modulus room A y i j xs entries in_y in_xs short.
  unfold residues, residue in *. remember (p - 1) as q eqn:is_q.
  assert (positive : 1 <= q) by lia. clear is_q modulus.
  assert (invariant : exists k, 0 <= k /\ k + Z.of_nat (length xs) <= M /\
                                - (q * q * k) <= y <= q) by (exists 0; lia).
  clear in_y short. destruct invariant as (k & invariant). revert y j k invariant.
  induction in_xs as [|x xs in_x _ IH]; intros y j k (started & short & in_y); [exact I|].
  cbn [length] in short. specialize (entries i j).
  assert (square : q <= q * q) by nia.
  assert (next : q * q * (k + 1) <= q * q * M) by (apply Z.mul_le_mono_nonneg_l; lia).
  assert (count : 1 * k <= q * q * k) by (apply Z.mul_le_mono_nonneg_r; lia).
  assert (product : 0 * 0 <= A i j * x <= q * q) by (split; apply Z.mul_le_mono_nonneg; lia).
  assert (step : - (q * q * (k + 1)) <= y - A i j * x) by (apply inductive_step; lia).
  split; [|split]; [apply (within_limit_fits f limit); trivial; lia ..|]. apply IH with (k + 1).
  lia.
Qed.

End Induction.
