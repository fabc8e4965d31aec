(** From the statement that ends a Gappa certificate to the words of [Spec].

    A certificate proves [l1 : hints -> hypotheses /\ ~ goals -> False]. The
    tactic [from_certificate] proves every premise of [l1], so a certificate of
    another goal, or one that leans on a false hint, is of no use. *)

From Coq Require Import ZArith Reals Bool Classical_Prop.
From Flocq Require Import Core.
From Gappa Require Import Gappa_library Gappa_dyadic.
From Obligen Require Import Spec.
Local Open Scope R_scope.

Lemma integer_as_float2 : forall z, float2R (Float2 z 0) = IZR z.
Proof. intros z. apply Rmult_1_r. Qed.

Lemma BND_of_bounds : forall lo hi x i, IZR lo <= x <= IZR hi ->
  Fle2 (lower i) (Float2 lo 0) && Fle2 (Float2 hi 0) (upper i) = true -> BND x i.
Proof.
  intros lo hi x i [above below] [low%Fle2_correct high%Fle2_correct]%andb_prop.
  rewrite integer_as_float2 in low, high. split; eapply Rle_trans; eassumption.
Qed.

Lemma bounds_of_integer_in : forall lo hi x, integer_in lo hi x -> IZR lo <= x <= IZR hi.
Proof. intros lo hi x (z & -> & above & below). split; now apply IZR_le. Qed.

Lemma FIX_of_integer_in : forall lo hi x, integer_in lo hi x -> FIX x 0.
Proof.
  intros lo hi x (z & -> & _). exists (Float2 z 0).
  split; [apply integer_as_float2 | apply Z.le_refl].
Qed.

Lemma bounds_of_BND : forall lo hi x i, BND x i ->
  Fle2 (Float2 lo 0) (lower i) && Fle2 (upper i) (Float2 hi 0) = true ->
  IZR lo <= x <= IZR hi.
Proof.
  intros lo hi x i [above below] [low%Fle2_correct high%Fle2_correct]%andb_prop.
  rewrite integer_as_float2 in low, high. split; eapply Rle_trans; eassumption.
Qed.

Lemma integer_of_FIX : forall x, FIX x 0 -> integer x.
Proof.
  intros x ([m e] & <- & whole). exists (m * radix2 ^ e)%Z.
  now rewrite mult_IZR, IZR_Zpower.
Qed.

Lemma equal_of_BND : forall x y i, BND (x - y) i ->
  Fle2 (Float2 0 0) (lower i) && Fle2 (upper i) (Float2 0 0) = true -> x = y.
Proof.
  intros x y i bound zero. destruct (bounds_of_BND 0 0 _ _ bound zero).
  now apply Rminus_diag_uniq, Rle_antisym.
Qed.

Lemma FLT_of_opposite : forall x digits, FLT x digits -> FLT (- x) digits.
Proof.
  intros x digits ([m e] & <- & short). exists (Float2 (- m) e).
  split; [apply (F2R_Zopp radix2) | cbn; now rewrite Z.abs_opp].
Qed.

(** Gappa 1.4 uses this rule, but has no lemma for it and prints this name. *)
Notation UNKNOWN_neg_flt := (FLT_of_opposite _ _ ltac:(eassumption)) (only parsing).

Lemma either : forall A B : Prop, (~ A -> B) -> A \/ B.
Proof. intros A B other. destruct (classic A); auto. Qed.

Lemma neither : forall A B C : Prop, (~ A -> ~ B -> C) -> ~ (A \/ B) -> C.
Proof. tauto. Qed.

Lemma not_denied : forall A C : Prop, (A -> C) -> ~ ~ A -> C.
Proof. intros A C use denied. apply use, NNPP, denied. Qed.

(** A hint is an identity between polynomials with dyadic coefficients. *)
Ltac prove_hint :=
  cbv [Float1 float2R F2R Defs.Fnum Defs.Fexp Gappa_definitions.Fnum
       Gappa_definitions.Fexp bpow];
  repeat match goal with |- context [Z.pow_pos ?base ?e] =>
    let power := eval vm_compute in (Z.pow_pos base e) in
    change (Z.pow_pos base e) with power
  end;
  field.

Ltac use_goals :=
  lazymatch goal with
  | |- True => exact I
  | |- _ = _ => match goal with bound : BND _ _ |- _ =>
      refine (equal_of_BND _ _ _ bound _); vm_compute; reflexivity end
  | |- IZR _ <= _ <= IZR _ => match goal with bound : BND _ _ |- _ =>
      refine (bounds_of_BND _ _ _ _ bound _); vm_compute; reflexivity end
  | |- integer _ => apply integer_of_FIX; assumption
  | |- _ /\ _ => split; use_goals
  end.

Ltac assume_goals :=
  lazymatch goal with
  | |- ~ (_ \/ _) -> _ => refine (neither _ _ _ _); assume_goals; assume_goals
  | |- ~ ~ _ -> _ => refine (not_denied _ _ _); intro
  | |- ~ ?name -> ?C => let body := eval red in name in change (~ body -> C); assume_goals
  end.

Ltac prove_premise wanted :=
  lazymatch goal with
  | |- @eq R _ _ => prove_hint
  | |- FIX ?x _ =>
      lazymatch goal with given : integer_in _ _ x |- _ => exact (FIX_of_integer_in _ _ _ given) end
  | |- BND ?x _ =>
      lazymatch goal with
      | given : integer_in _ _ x |- _ =>
          refine (BND_of_bounds _ _ _ _ (bounds_of_integer_in _ _ _ given) _)
      | given : _ <= x <= _ |- _ => refine (BND_of_bounds _ _ _ _ given _)
      end; vm_compute; reflexivity
  | |- _ <> _ -> _ => intro; prove_hint; assumption
  | |- _ /\ _ => split; prove_premise wanted
  | |- _ \/ _ => apply either; assume_goals; prove_premise wanted
  | |- ~ _ => intro; apply wanted; use_goals
  | |- _ => red; prove_premise wanted
  end.

(** [apply_l1] applies the certificate's last lemma to its variables, by name:
    their order depends on the hints. *)
Tactic Notation "from_certificate" tactic3(apply_l1) :=
  let wanted := fresh "wanted" in
  apply NNPP; intro wanted; apply_l1; prove_premise wanted.
