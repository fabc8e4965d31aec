(* k, written by obligen. Its theorem, [proved], is at the end, and
   library/Spec.v says what that means. *)

From Coq Require Import ZArith List RealField.
From Obligen Require Import Spec Runs Checker Bridge Congruences.
Import ListNotations.
Local Open Scope Z_scope.

(** * Gappa's certificates *)

Module ByGappa.
Import Gappa.Gappa_library.

Module Of_k.

(* 01_product.g *)
Module G1.
Section Generated_by_Gappa.
Variable _v1 : R.
Notation p1 := (FIX _v1 (0)). (* FIX(v1, 0) *)
Definition f1 := Float2 (0) (0).
Definition f2 := Float2 (9) (0).
Definition i1 := makepairF f1 f2.
Notation p2 := (BND _v1 i1). (* BND(v1, [0, 9]) *)
Definition s4 := (p1 /\ p2).
Variable _v2 : R.
Notation p3 := (FIX _v2 (0)). (* FIX(v2, 0) *)
Definition s3 := (s4 /\ p3).
Notation p4 := (BND _v2 i1). (* BND(v2, [0, 9]) *)
Definition s2 := (s3 /\ p4).
Notation r5 := ((_v1 * _v2)%R).
Notation r4 := ((rounding_float rndNE (53)%positive (-1074)%Z) r5).
Notation r3 := ((r4 - r5)%R).
Definition i2 := makepairF f1 f1.
Notation p5 := (BND r3 i2). (* BND(float<53,-1074,ne>(v1 * v2) - v1 * v2, [0, 0]) *)
Definition s5 := (not p5).
Definition s1 := (s2 /\ s5).
Lemma l2 : s1 -> s5.
Proof.
 intros h0.
 assert (h1 := h0).
 exact (proj2 h1).
Qed.
Definition f3 := Float2 (-1) (-1).
Definition f4 := Float2 (1) (-1).
Definition i3 := makepairF f3 f4.
Notation p6 := (BND r3 i3). (* BND(float<53,-1074,ne>(v1 * v2) - v1 * v2, [-0.5, 0.5]) *)
Definition f5 := Float2 (1) (7).
Definition i4 := makepairF f1 f5.
Notation p7 := (ABS r5 i4). (* ABS(v1 * v2, [0, 128]) *)
Definition f6 := Float2 (3) (2).
Definition i5 := makepairF f1 f6.
Notation p8 := (ABS _v1 i5). (* ABS(v1, [0, 12]) *)
Lemma l10 : s1 -> s2.
Proof.
 intros h0.
 assert (h1 := h0).
 exact (proj1 h1).
Qed.
Lemma l9 : s1 -> s3.
Proof.
 intros h0.
 assert (h1 := l10 h0).
 exact (proj1 h1).
Qed.
Lemma l8 : s1 -> s4.
Proof.
 intros h0.
 assert (h1 := l9 h0).
 exact (proj1 h1).
Qed.
Lemma l7 : s1 -> p2 (* BND(v1, [0, 9]) *).
Proof.
 intros h0.
 assert (h1 := l8 h0).
 exact (proj2 h1).
Qed.
Notation p9 := (BND _v1 i5). (* BND(v1, [0, 12]) *)
Lemma t1 : p9 -> p8.
Proof.
 intros h0.
 refine (abs_of_bnd_p _v1 i5 i5 h0 _) ; finalize.
Qed.
Lemma l6 : s1 -> p8 (* ABS(v1, [0, 12]) *).
Proof.
 intros h0.
 assert (h1 := l7 h0).
 apply t1. refine (subset _v1 i1 i5 h1 _) ; finalize.
Qed.
Definition f7 := Float2 (5) (1).
Definition i6 := makepairF f1 f7.
Notation p10 := (ABS _v2 i6). (* ABS(v2, [0, 10]) *)
Lemma l12 : s1 -> p4 (* BND(v2, [0, 9]) *).
Proof.
 intros h0.
 assert (h1 := l10 h0).
 exact (proj2 h1).
Qed.
Notation p11 := (BND _v2 i6). (* BND(v2, [0, 10]) *)
Lemma t2 : p11 -> p10.
Proof.
 intros h0.
 refine (abs_of_bnd_p _v2 i6 i6 h0 _) ; finalize.
Qed.
Lemma l11 : s1 -> p10 (* ABS(v2, [0, 10]) *).
Proof.
 intros h0.
 assert (h1 := l12 h0).
 apply t2. refine (subset _v2 i1 i6 h1 _) ; finalize.
Qed.
Lemma t3 : p8 -> p10 -> p7.
Proof.
 intros h0 h1.
 refine (mul_aa _v1 _v2 i5 i6 i4 h0 h1 _) ; finalize.
Qed.
Lemma l5 : s1 -> p7 (* ABS(v1 * v2, [0, 128]) *).
Proof.
 intros h0.
 assert (h1 := l6 h0).
 assert (h2 := l11 h0).
 apply t3. exact h1. exact h2.
Qed.
Lemma t4 : p7 -> p6.
Proof.
 intros h0.
 refine (float_absolute_wide_ne _ _ r5 i4 i3 h0 _) ; finalize.
Qed.
Lemma l4 : s1 -> p6 (* BND(float<53,-1074,ne>(v1 * v2) - v1 * v2, [-0.5, 0.5]) *).
Proof.
 intros h0.
 assert (h1 := l5 h0).
 apply t4. exact h1.
Qed.
Notation p12 := (FIX r3 (0)). (* FIX(float<53,-1074,ne>(v1 * v2) - v1 * v2, 0) *)
Notation p13 := (FIX r4 (0)). (* FIX(float<53,-1074,ne>(v1 * v2), 0) *)
Notation p14 := (FIX r5 (0)). (* FIX(v1 * v2, 0) *)
Lemma l16 : s1 -> p1 (* FIX(v1, 0) *).
Proof.
 intros h0.
 assert (h1 := l8 h0).
 exact (proj1 h1).
Qed.
Lemma l17 : s1 -> p3 (* FIX(v2, 0) *).
Proof.
 intros h0.
 assert (h1 := l9 h0).
 exact (proj2 h1).
Qed.
Lemma t5 : p1 -> p3 -> p14.
Proof.
 intros h0 h1.
 refine (mul_fix _v1 _v2 (0) (0) (0) h0 h1 _) ; finalize.
Qed.
Lemma l15 : s1 -> p14 (* FIX(v1 * v2, 0) *).
Proof.
 intros h0.
 assert (h1 := l16 h0).
 assert (h2 := l17 h0).
 apply t5. exact h1. exact h2.
Qed.
Lemma t6 : p14 -> p13.
Proof.
 intros h0.
 refine (fix_float_of_fix _ _ _ (0) (0) r5 h0 _) ; finalize.
Qed.
Lemma l14 : s1 -> p13 (* FIX(float<53,-1074,ne>(v1 * v2), 0) *).
Proof.
 intros h0.
 assert (h1 := l15 h0).
 apply t6. exact h1.
Qed.
Lemma t7 : p13 -> p14 -> p12.
Proof.
 intros h0 h1.
 refine (sub_fix r4 r5 (0) (0) (0) h0 h1 _) ; finalize.
Qed.
Lemma l13 : s1 -> p12 (* FIX(float<53,-1074,ne>(v1 * v2) - v1 * v2, 0) *).
Proof.
 intros h0.
 assert (h1 := l14 h0).
 assert (h2 := l15 h0).
 apply t7. exact h1. exact h2.
Qed.
Lemma t8 : p6 -> p12 -> p5.
Proof.
 intros h0 h1.
 refine (bnd_of_bnd_fix r3 (0) i3 i2 h0 h1 _) ; finalize.
Qed.
Lemma l3 : s1 -> p5 (* BND(float<53,-1074,ne>(v1 * v2) - v1 * v2, [-0, 0]) *).
Proof.
 intros h0.
 assert (h1 := l4 h0).
 assert (h2 := l13 h0).
 apply t8. exact h1. exact h2.
Qed.
Lemma l1 : s1 -> False.
Proof.
 intros h0.
 assert (h1 := l2 h0).
 assert (h2 := l3 h0).
 refine (simplify (Tatom false (Abnd 0%nat i2)) Tfalse (Abnd 0%nat i2) (List.cons r3 List.nil) h2 h1 _) ; finalize.
Qed.
End Generated_by_Gappa.
End G1.

(* 02_value.g *)
Module G2.
Section Generated_by_Gappa.
Variable _v1 : R.
Notation p1 := (FIX _v1 (0)). (* FIX(v1, 0) *)
Definition f1 := Float2 (0) (0).
Definition f2 := Float2 (3) (1).
Definition i1 := makepairF f1 f2.
Notation p2 := (BND _v1 i1). (* BND(v1, [0, 6]) *)
Definition s2 := (p1 /\ p2).
Notation r3 := ((rounding_float rndNE (53)%positive (-1074)%Z) _v1).
Notation r2 := ((r3 - _v1)%R).
Definition i2 := makepairF f1 f1.
Notation p3 := (BND r2 i2). (* BND(float<53,-1074,ne>(v1) - v1, [0, 0]) *)
Definition s3 := (not p3).
Definition s1 := (s2 /\ s3).
Lemma l2 : s1 -> s3.
Proof.
 intros h0.
 assert (h1 := h0).
 exact (proj2 h1).
Qed.
Definition f3 := Float2 (-1) (-1).
Definition f4 := Float2 (1) (-1).
Definition i3 := makepairF f3 f4.
Notation p4 := (BND r2 i3). (* BND(float<53,-1074,ne>(v1) - v1, [-0.5, 0.5]) *)
Definition f5 := Float2 (1) (3).
Definition i4 := makepairF f1 f5.
Notation p5 := (ABS _v1 i4). (* ABS(v1, [0, 8]) *)
Lemma l7 : s1 -> s2.
Proof.
 intros h0.
 assert (h1 := h0).
 exact (proj1 h1).
Qed.
Lemma l6 : s1 -> p2 (* BND(v1, [0, 6]) *).
Proof.
 intros h0.
 assert (h1 := l7 h0).
 exact (proj2 h1).
Qed.
Notation p6 := (BND _v1 i4). (* BND(v1, [0, 8]) *)
Lemma t1 : p6 -> p5.
Proof.
 intros h0.
 refine (abs_of_bnd_p _v1 i4 i4 h0 _) ; finalize.
Qed.
Lemma l5 : s1 -> p5 (* ABS(v1, [0, 8]) *).
Proof.
 intros h0.
 assert (h1 := l6 h0).
 apply t1. refine (subset _v1 i1 i4 h1 _) ; finalize.
Qed.
Lemma t2 : p5 -> p4.
Proof.
 intros h0.
 refine (float_absolute_wide_ne _ _ _v1 i4 i3 h0 _) ; finalize.
Qed.
Lemma l4 : s1 -> p4 (* BND(float<53,-1074,ne>(v1) - v1, [-0.5, 0.5]) *).
Proof.
 intros h0.
 assert (h1 := l5 h0).
 apply t2. exact h1.
Qed.
Notation p7 := (FIX r2 (0)). (* FIX(float<53,-1074,ne>(v1) - v1, 0) *)
Notation p8 := (FIX r3 (0)). (* FIX(float<53,-1074,ne>(v1), 0) *)
Lemma l10 : s1 -> p1 (* FIX(v1, 0) *).
Proof.
 intros h0.
 assert (h1 := l7 h0).
 exact (proj1 h1).
Qed.
Lemma t3 : p1 -> p8.
Proof.
 intros h0.
 refine (fix_float_of_fix _ _ _ (0) (0) _v1 h0 _) ; finalize.
Qed.
Lemma l9 : s1 -> p8 (* FIX(float<53,-1074,ne>(v1), 0) *).
Proof.
 intros h0.
 assert (h1 := l10 h0).
 apply t3. exact h1.
Qed.
Lemma t4 : p8 -> p1 -> p7.
Proof.
 intros h0 h1.
 refine (sub_fix r3 _v1 (0) (0) (0) h0 h1 _) ; finalize.
Qed.
Lemma l8 : s1 -> p7 (* FIX(float<53,-1074,ne>(v1) - v1, 0) *).
Proof.
 intros h0.
 assert (h1 := l9 h0).
 assert (h2 := l10 h0).
 apply t4. exact h1. exact h2.
Qed.
Lemma t5 : p4 -> p7 -> p3.
Proof.
 intros h0 h1.
 refine (bnd_of_bnd_fix r2 (0) i3 i2 h0 h1 _) ; finalize.
Qed.
Lemma l3 : s1 -> p3 (* BND(float<53,-1074,ne>(v1) - v1, [-0, 0]) *).
Proof.
 intros h0.
 assert (h1 := l4 h0).
 assert (h2 := l8 h0).
 apply t5. exact h1. exact h2.
Qed.
Lemma l1 : s1 -> False.
Proof.
 intros h0.
 assert (h1 := l2 h0).
 assert (h2 := l3 h0).
 refine (simplify (Tatom false (Abnd 0%nat i2)) Tfalse (Abnd 0%nat i2) (List.cons r2 List.nil) h2 h1 _) ; finalize.
Qed.
End Generated_by_Gappa.
End G2.

End Of_k.

End ByGappa.

(** * What Gappa's certificates prove *)

Definition goal1 := Product (0, 9) (0, 9).
Lemma certified1 : certified binary64 goal1.
Proof.
  cbv [certified goal1 within fst snd]. intros v1 v2; intros.
  from_certificate (apply ByGappa.Of_k.G1.l1 with (_v1 := v1) (_v2 := v2)).
Qed.

Definition goal2 := Value (0, 6).
Lemma certified2 : certified binary64 goal2.
Proof.
  cbv [certified goal2 within fst snd]. intros v1; intros.
  from_certificate (apply ByGappa.Of_k.G2.l1 with (_v1 := v1)).
Qed.

(** * The trace *)

Definition kernel : list statement := [
  Input 0 9;
  Input 0 9;
  Exact (Mul (Line 1) (Line 2));
  Exact (Remainder (Line 3) 7 0);
  Congruent (Line 4) [(1, [1; 2]%positive)] 7
].
Definition unfoldings : list (positive * list positive) := [
  (5%positive, [4; 3]%positive)
].

(** * The theorem *)

Theorem proved : exact binary64 kernel.
Proof.
  eapply proj1. apply (checked_is_exact binary64 kernel []).
  - vm_cast_no_check (eq_refl true).
  - refine (check_sound binary64 [goal1; goal2]
      no_plugin
      (by_unfolding unfoldings) _ _ _ _ _ _ _).
    + apply (Forall_cons _ certified1). apply (Forall_cons _ certified2). apply Forall_nil.
    + apply no_plugin_sound.
    + exact (by_unfolding_sound _ _).
    + vm_cast_no_check (eq_refl true).
Qed.
