(* dtrsm_n3_p208064_f64, written by obligen. Its theorem, [proved], is at the end, and
   library/Spec.v says what that means. *)

From Coq Require Import ZArith List.
From Gappa Require Gappa_library.
From Obligen Require Import Spec Runs Checker Bridge.
Import ListNotations.
Local Open Scope Z_scope.

(** * Gappa's certificates *)

Module ByGappa.
Import Gappa.Gappa_library.

Module Of_gappa_b184829023.
Section Generated_by_Gappa.
Variable _x : R.
Notation p1 := (FIX _x (0)). (* FIX(x, 0) *)
Notation r2 := ((Rabs _x)%R).
Definition f1 := Float2 (0) (0).
Definition f2 := Float2 (1) (53).
Definition i1 := makepairF f1 f2.
Notation p2 := (BND r2 i1). (* BND(|x|, [0, 9.0072e+15]) *)
Definition s2 := (p1 /\ p2).
Notation r4 := ((rounding_float rndNE (53)%positive (-1074)%Z) _x).
Notation r3 := ((r4 - _x)%R).
Definition i2 := makepairF f1 f1.
Notation p3 := (BND r3 i2). (* BND(float<53,-1074,ne>(x) - x, [0, 0]) *)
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
Notation p4 := (BND r3 i3). (* BND(float<53,-1074,ne>(x) - x, [-0.5, 0.5]) *)
Notation p5 := (ABS _x i1). (* ABS(x, [0, 9.0072e+15]) *)
Lemma l7 : s1 -> s2.
Proof.
 intros h0.
 assert (h1 := h0).
 exact (proj1 h1).
Qed.
Lemma l6 : s1 -> p2 (* BND(|x|, [0, 9.0072e+15]) *).
Proof.
 intros h0.
 assert (h1 := l7 h0).
 exact (proj2 h1).
Qed.
Lemma t1 : p2 -> p5.
Proof.
 intros h0.
 refine (abs_of_uabs _x i1 h0 _) ; finalize.
Qed.
Lemma l5 : s1 -> p5 (* ABS(x, [0, 9.0072e+15]) *).
Proof.
 intros h0.
 assert (h1 := l6 h0).
 apply t1. exact h1.
Qed.
Lemma t2 : p5 -> p4.
Proof.
 intros h0.
 refine (float_absolute_wide_ne _ _ _x i1 i3 h0 _) ; finalize.
Qed.
Lemma l4 : s1 -> p4 (* BND(float<53,-1074,ne>(x) - x, [-0.5, 0.5]) *).
Proof.
 intros h0.
 assert (h1 := l5 h0).
 apply t2. exact h1.
Qed.
Notation p6 := (FIX r3 (0)). (* FIX(float<53,-1074,ne>(x) - x, 0) *)
Notation p7 := (FIX r4 (0)). (* FIX(float<53,-1074,ne>(x), 0) *)
Lemma l10 : s1 -> p1 (* FIX(x, 0) *).
Proof.
 intros h0.
 assert (h1 := l7 h0).
 exact (proj1 h1).
Qed.
Lemma t3 : p1 -> p7.
Proof.
 intros h0.
 refine (fix_float_of_fix _ _ _ (0) (0) _x h0 _) ; finalize.
Qed.
Lemma l9 : s1 -> p7 (* FIX(float<53,-1074,ne>(x), 0) *).
Proof.
 intros h0.
 assert (h1 := l10 h0).
 apply t3. exact h1.
Qed.
Lemma t4 : p7 -> p1 -> p6.
Proof.
 intros h0 h1.
 refine (sub_fix r4 _x (0) (0) (0) h0 h1 _) ; finalize.
Qed.
Lemma l8 : s1 -> p6 (* FIX(float<53,-1074,ne>(x) - x, 0) *).
Proof.
 intros h0.
 assert (h1 := l9 h0).
 assert (h2 := l10 h0).
 apply t4. exact h1. exact h2.
Qed.
Lemma t5 : p4 -> p6 -> p3.
Proof.
 intros h0 h1.
 refine (bnd_of_bnd_fix r3 (0) i3 i2 h0 h1 _) ; finalize.
Qed.
Lemma l3 : s1 -> p3 (* BND(float<53,-1074,ne>(x) - x, [-0, 0]) *).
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
 refine (simplify (Tatom false (Abnd 0%nat i2)) Tfalse (Abnd 0%nat i2) (List.cons r3 List.nil) h2 h1 _) ; finalize.
Qed.
End Generated_by_Gappa.
End Of_gappa_b184829023.

End ByGappa.

(** * What they prove *)

Lemma gappa_b184829023 : certified (Unrounded binary64 0).
Proof. from_certificate ByGappa.Of_gappa_b184829023.l1. Qed.


(** * The trace *)

Definition kernel : list statement := [
  Input 0 208063;
  Input 0 208063;
  Input 0 208063;
  Input 0 208063;
  Input 0 208063;
  Input 0 208063;
  Exact Default (Mul (Line 6) (Line 3));
  Exact Default (Sub (Line 2) (Line 7));
  Exact Default (Mul (Line 4) (Line 8));
  Exact Default (Sub (Line 1) (Line 9));
  Exact Default (Mul (Line 5) (Line 3));
  Exact Default (Sub (Line 10) (Line 11))
].

(** * The theorem *)

Theorem proved : exact binary64 kernel.
Proof.
  eapply proj1. apply (checked_is_exact binary64 kernel [] []).
  - vm_cast_no_check (eq_refl true).
  - apply (plain_sound binary64 [Unrounded binary64 0]).
    + apply (Forall_cons _ gappa_b184829023). apply Forall_nil.
    + vm_cast_no_check (eq_refl true).
Qed.
