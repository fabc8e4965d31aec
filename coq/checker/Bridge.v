(** From the statement that ends a Gappa certificate to the words of [Spec].

    A certificate proves [l1 : hints -> hypotheses /\ ~ goal -> False]. The
    tactic [from_certificate] proves every premise of [l1], so a certificate of
    another goal, or one that leans on a false hint, is of no use. *)

From Coq Require Import ZArith Reals Bool Classical_Prop.
From Coq Require Export RealField.  (* [field] needs it where the tactic runs *)
From Flocq Require Import Core.
From Gappa Require Import Gappa_definitions Gappa_dyadic.
Local Open Scope R_scope.

(** Bounds are compared as dyadic numbers, so that no power of two is expanded. *)
Definition denotes (d : float2) (x : R) : Prop := float2R d = x.

Lemma denotes_integer : forall z, denotes (Float2 z 0) (IZR z).
Proof. intros z. apply Rmult_1_r. Qed.

Lemma denotes_power : forall e, denotes (Float2 1 e) (bpow radix2 e).
Proof. intros e. apply Rmult_1_l. Qed.

Lemma BND_of_bounds : forall l h lo hi x i, lo <= x <= hi -> denotes l lo -> denotes h hi ->
  Fle2 (lower i) l && Fle2 h (upper i) = true -> BND x i.
Proof.
  intros l h lo hi x i [above below] <- <- [low%Fle2_correct high%Fle2_correct]%andb_prop.
  split; eapply Rle_trans; eassumption.
Qed.

Lemma bounds_of_BND : forall l h lo hi x i, BND x i -> denotes l lo -> denotes h hi ->
  Fle2 l (lower i) && Fle2 (upper i) h = true -> lo <= x <= hi.
Proof.
  intros l h lo hi x i [above below] <- <- [low%Fle2_correct high%Fle2_correct]%andb_prop.
  split; eapply Rle_trans; eassumption.
Qed.

Lemma FIX_of_multiple : forall x g, (exists k, x = F2R (Float radix2 k g)) -> FIX x g.
Proof. intros x g [k ->]. exists (Float2 k g). split; [reflexivity | apply Z.le_refl]. Qed.

Lemma equal_of_bounds : forall x y, 0 <= x - y <= 0 -> x = y.
Proof. intros x y [above below]. now apply Rminus_diag_uniq, Rle_antisym. Qed.

Lemma error_of_REL : forall x y e i, REL y x i ->
  Fle2 (Float2 (-1) e) (lower i) && Fle2 (upper i) (Float2 1 e) = true ->
  Rabs (y - x) <= bpow radix2 e * Rabs x.
Proof.
  intros x y e i (ratio & bounded & ->) small.
  rewrite Rmult_plus_distr_l, Rmult_1_r, Rplus_comm. unfold Rminus.
  rewrite Rplus_assoc, Rplus_opp_r, Rplus_0_r, Rabs_mult, Rmult_comm.
  apply Rmult_le_compat_r; [apply Rabs_pos | apply Rabs_le].
  refine (bounds_of_BND _ _ _ _ _ _ bounded _ (denotes_power e) small).
  rewrite <- (denotes_power e). exact (F2R_Zopp radix2 1 e).
Qed.

Ltac compare_bounds :=
  lazymatch goal with
  | |- denotes _ (IZR ?z) => exact (denotes_integer z)
  | |- denotes _ (bpow _ ?e) => exact (denotes_power e)
  | |- _ = true => vm_compute; reflexivity
  end.

(** A hint is an identity between fractions. *)
Ltac prove_hint := cbv - [Rplus Rminus Ropp Rmult Rdiv Rinv IZR]; field; assumption.

Ltac use_goal bound :=
  lazymatch goal with
  | |- _ = _ => apply equal_of_bounds; use_goal bound
  | |- _ <= _ <= _ => refine (bounds_of_BND _ _ _ _ _ _ bound _ _ _); compare_bounds
  | |- _ <= _ * Rabs _ => refine (error_of_REL _ _ _ _ bound _); compare_bounds
  | |- ?x <= ?most => refine (proj2 (_ : 0 <= x <= most)); use_goal bound
  end.

(** Versions of Gappa differ in what they name, so names are unfolded as they are met. *)
Ltac prove_premise wanted :=
  lazymatch goal with
  | |- @eq R _ _ => prove_hint
  | |- FIX _ _ => apply FIX_of_multiple; assumption
  | |- BND _ _ =>
      match goal with
      | given : _ <= _ <= _ |- _ => refine (BND_of_bounds _ _ _ _ _ _ given _ _ _); compare_bounds
      | given : Rabs ?x <= _ |- _ =>
          refine (BND_of_bounds _ _ _ _ _ _ (conj (Rabs_pos x) given) _ _ _); compare_bounds
      end
  | |- _ -> _ => intro; prove_premise wanted
  | |- _ /\ _ => split; prove_premise wanted
  | |- ~ _ => let bound := fresh "bound" in intro bound; apply wanted; use_goal bound
  | |- _ => red; prove_premise wanted
  end.

(** The order of a certificate's variables depends on its hints, so each is tried. *)
Ltac apply_to_variables l1 wanted :=
  lazymatch type of l1 with
  | forall _ : R, _ =>
      match goal with x : R |- _ =>
        lazymatch l1 with context [x] => fail | _ => apply_to_variables (l1 x) wanted end
      end
  | _ => apply l1; prove_premise wanted
  end.

Ltac from_certificate l1 :=
  let wanted := fresh "wanted" in
  hnf; cbv beta; intros; apply NNPP; intro wanted; apply_to_variables l1 wanted.
