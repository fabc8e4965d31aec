(** The lemma of the paper's Section 2, and its siblings: a bound that two
    fractions share also holds of their mediant (a+c)/(b+d), provided that the
    denominators have the same sign. *)

From Coq Require Import Reals.
Local Open Scope R_scope.

(** The mediant is an average of the two fractions, with positive weights. *)
Lemma mediant_is_average : forall a b c d, 0 < b * d ->
  exists u w, 0 < u /\ 0 < w /\ forall e,
  (a + c) / (b + d) - e = u * (a / b - e) + w * (c / d - e).
Proof.
  intros a b c d same_sign.
  assert (nonzero : b <> 0 /\ d <> 0) by now apply Rmult_neq_0_reg, Rgt_not_eq.
  assert (weight : forall x y, 0 < x * y -> x + y <> 0 /\ 0 < x / (x + y)).
  { intros x y positive.
    assert (scaled : 0 < x * (x + y)).
    { rewrite Rmult_plus_distr_l. apply Rplus_le_lt_0_compat; [apply Rle_0_sqr | exact positive]. }
    assert (sum : x + y <> 0) by now apply (Rmult_neq_0_reg x), Rgt_not_eq.
    split; [exact sum|].
    replace (x / (x + y)) with (x * (x + y) / ((x + y) * (x + y))) by now field.
    apply Rdiv_lt_0_compat; [exact scaled | now apply Rlt_0_sqr]. }
  destruct (weight b d same_sign) as [sum first]. rewrite Rmult_comm in same_sign.
  exists (b / (b + d)), (d / (d + b)). repeat split; [exact first | now apply weight|].
  intros e. rewrite (Rplus_comm d b). now field.
Qed.

Section Mediant.
Variables a b c d e : R.

Theorem mediant_le_lower : e <= a / b -> e <= c / d -> 0 < b * d -> e <= (a + c) / (b + d).
Proof.
  intros left%Rle_ge%Rge_minus%Rge_le right%Rle_ge%Rge_minus%Rge_le same_sign.
  destruct (mediant_is_average a b c d same_sign) as (u & w & u_pos & w_pos & average).
  apply Rge_le, Rminus_ge, Rle_ge. rewrite average.
  apply Rplus_le_le_0_compat; apply Rmult_le_pos; auto using Rlt_le.
Qed.

Theorem mediant_lt_lower : e < a / b -> e < c / d -> 0 < b * d -> e < (a + c) / (b + d).
Proof.
  intros left%Rlt_Rminus right%Rlt_Rminus same_sign.
  destruct (mediant_is_average a b c d same_sign) as (u & w & u_pos & w_pos & average).
  apply Rminus_gt. rewrite average. apply Rplus_lt_0_compat; now apply Rmult_lt_0_compat.
Qed.

End Mediant.

Lemma mediant_of_opposites : forall a b c d, (- a + - c) / (b + d) = - ((a + c) / (b + d)).
Proof. intros a b c d. unfold Rdiv. ring. Qed.

Theorem mediant_le_upper : forall a b c d e,
  a / b <= e -> c / d <= e -> 0 < b * d -> (a + c) / (b + d) <= e.
Proof.
  intros a b c d e left right same_sign. apply Ropp_le_cancel. rewrite <- mediant_of_opposites.
  apply mediant_le_lower; trivial; rewrite Ropp_div; now apply Ropp_le_contravar.
Qed.

Theorem mediant_lt_upper : forall a b c d e,
  a / b < e -> c / d < e -> 0 < b * d -> (a + c) / (b + d) < e.
Proof.
  intros a b c d e left right same_sign. apply Ropp_lt_cancel. rewrite <- mediant_of_opposites.
  apply mediant_lt_lower; trivial; rewrite Ropp_div; now apply Ropp_lt_contravar.
Qed.

Theorem mediant_eq : forall a b c d e,
  a / b = e -> c / d = e -> 0 < b * d -> (a + c) / (b + d) = e.
Proof.
  intros a b c d e left right same_sign.
  apply Rle_antisym; [apply mediant_le_upper | apply mediant_le_lower]; auto using Req_le.
Qed.
