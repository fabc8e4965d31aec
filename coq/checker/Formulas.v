(** A Gappa script that holds steps of a trace, and what its certificate gives.

    Such a script bounds one formula, given a range for each of its variables. That one bound
    serves for all its steps: a partial sum is the whole sum with its other terms at zero, so
    it is no larger than the whole can be. *)

From Coq Require Import ZArith Reals Bool Classical_Prop.
From Flocq Require Import Core.
From Gappa Require Import Gappa_definitions.
From Obligen Require Import Facts.
Local Open Scope Z_scope.

(** * What a script says *)

(** Each [Between] and [Square] is a variable of its own, with the range that is assumed. *)
Inductive formula :=
| Between (l h : Z) | Square (l h : Z) | Number (z : Z)
| Same (a : formula) | Opposite (a : formula)
| Plus (a b : formula) | Minus (a b : formula) | Times (a b : formula).

(** Gappa writes a bound with an odd mantissa. *)
Definition normalised (z : Z) : float2 :=
  match z with
  | 0 => Float2 0 0
  | Zpos p => Float2 (Zpos (odd_part p)) (trailing_zeros p)
  | Zneg p => Float2 (Zneg (odd_part p)) (trailing_zeros p)
  end.

Definition bounded (x : R) (l h : Z) : Prop := BND x (makepairF (normalised l) (normalised h)).

Definition also (assumed : option Prop) (P : Prop) : Prop :=
  match assumed with Some Q => Q /\ P | None => P end.

(** [next] holds of the hypotheses and the value of [e], whatever its variables are. *)
Fixpoint for_all (e : formula) (assumed : option Prop) (next : option Prop -> R -> Prop) : Prop :=
  let joined join a b :=
    a assumed (fun assumed (x : R) => b assumed (fun assumed (y : R) => next assumed (join x y))) in
  match e with
  | Between l h => forall x, next (Some (also assumed (bounded x l h))) x
  | Square l h => forall x, next (Some (also assumed (bounded x l h))) (x * x)%R
  | Number z => next assumed (IZR z)
  | Same a => for_all a assumed next
  | Opposite a => for_all a assumed (fun assumed x => next assumed (- x)%R)
  | Plus a b => joined Rplus (for_all a) (for_all b)
  | Minus a b => joined Rminus (for_all a) (for_all b)
  | Times a b => joined Rmult (for_all a) (for_all b)
  end.

(** [certificate] unfolds to the very statement that ends Gappa's certificate. *)
Record piece := Piece {
  computes : formula; least : Z; most : Z;
  certificate :
    for_all computes None (fun assumed x => also assumed (~ bounded x least most) -> False)
}.

Definition is_factor (e : formula) : bool :=
  match e with Between l h => l <=? h | Number _ => true | _ => false end.

(** Whether [e] can be zero. *)
Fixpoint vanishes (e : formula) : bool :=
  match e with
  | Between l h | Square l h => (l <=? 0) && (0 <=? h)
  | Number z => z =? 0
  | Same a | Opposite a => vanishes a
  | Plus a b | Minus a b => vanishes a && vanishes b
  | Times a b => vanishes a && is_factor b || vanishes b && is_factor a
  end.

(** * What a certificate gives *)

Local Open Scope R_scope.

(** The values that [e] can take. *)
Fixpoint reaches (e : formula) (z : R) : Prop :=
  match e with
  | Between l h => IZR l <= z <= IZR h
  | Square l h => exists x, IZR l <= x <= IZR h /\ z = x * x
  | Number n => z = IZR n
  | Same a => reaches a z
  | Opposite a => exists x, reaches a x /\ z = - x
  | Plus a b => exists x y, reaches a x /\ reaches b y /\ z = x + y
  | Minus a b => exists x y, reaches a x /\ reaches b y /\ z = x - y
  | Times a b => exists x y, reaches a x /\ reaches b y /\ z = x * y
  end.

Lemma normalised_is_equal : forall z, float2R (normalised z) = IZR z.
Proof.
  pose proof (fun p e => eq_sym (odd_part_value p e)) as same.
  intros [|p|p]; rewrite <- dyadic_integer; [reflexivity | exact (same p 0%Z) |].
  rewrite (dyadic_opp (Zpos p)), <- (same p 0%Z). apply (dyadic_opp (Zpos _)).
Qed.

Lemma bounded_is_between : forall x l h, bounded x l h <-> IZR l <= x <= IZR h.
Proof. intros x l h. unfold bounded, BND. cbn [lower upper]. now rewrite !normalised_is_equal. Qed.

Definition granted (assumed : option Prop) : Prop := if_some (fun P => P) assumed.

Lemma also_granted : forall assumed (P : Prop), granted assumed -> P -> also assumed P.
Proof. intros [Q|] P; cbn; auto. Qed.

Lemma for_all_reached : forall e assumed next z,
  for_all e assumed next -> granted assumed -> reaches e z ->
  exists more, granted more /\ next more z.
Proof.
  induction e as [l h|l h|n|a IH|a IH|a IHa b IHb|a IHa b IHb|a IHa b IHb];
    intros assumed next z all given; cbn in all |- *;
    try (intros (x & y & is_x & is_y & ->);
         destruct (IHa _ _ x all given is_x) as (more & given' & rest);
         exact (IHb _ _ y rest given' is_y)).
  - intros fits%bounded_is_between. eexists. split; [|apply all]. now apply also_granted.
  - intros (x & fits%bounded_is_between & ->). eexists. split; [|apply all]. now apply also_granted.
  - intros ->. now exists assumed.
  - now apply IH with assumed.
  - intros (x & is_x & ->). exact (IH _ _ x all given is_x).
Qed.

Lemma piece_is_bounded : forall p z, reaches (computes p) z -> IZR (least p) <= z <= IZR (most p).
Proof.
  intros p z reached.
  destruct (for_all_reached _ _ _ z (certificate p) I reached) as (more & given & absurd).
  apply bounded_is_between, NNPP. intros outside. now apply absurd, also_granted.
Qed.

Lemma vanishes_sound : forall e, vanishes e = true -> reaches e 0.
Proof.
  assert (factor : forall e, is_factor e = true -> exists x, reaches e x).
  { intros [l h| |n| | | | |]; try discriminate; cbn; [|eauto].
    intros ordered%Z.leb_le%IZR_le. eauto using Rle_refl. }
  induction e as [l h|l h|n|a IH|a IH|a IHa b IHb|a IHa b IHb|a IHa b IHb]; cbn.
  - now intros [above%Z.leb_le%IZR_le below%Z.leb_le%IZR_le]%andb_prop.
  - intros [above%Z.leb_le%IZR_le below%Z.leb_le%IZR_le]%andb_prop. exists 0. now rewrite Rmult_0_l.
  - now intros ->%Z.eqb_eq.
  - exact IH.
  - exists 0. rewrite Ropp_0. auto.
  - intros [? ?]%andb_prop. exists 0, 0. rewrite Rplus_0_r. auto.
  - intros [? ?]%andb_prop. exists 0, 0. rewrite Rminus_0_r. auto.
  - intros [[zero [x ?]%factor]%andb_prop|[zero [x ?]%factor]%andb_prop]%orb_prop.
    + exists 0, x. rewrite Rmult_0_l. auto.
    + exists x, 0. rewrite Rmult_0_r. auto.
Qed.

Definition at_most (largest : Z) (e : formula) : Prop :=
  forall x, reaches e x -> Rabs x <= IZR largest.

Lemma terms_are_smaller : forall largest a b,
  at_most largest (Plus a b) \/ at_most largest (Minus a b) ->
  (vanishes b = true -> at_most largest a) /\ (vanishes a = true -> at_most largest b).
Proof.
  intros largest a b [small|small]; split; intros zero%vanishes_sound x reached.
  - apply small. exists x, 0. now rewrite Rplus_0_r.
  - apply small. exists 0, x. now rewrite Rplus_0_l.
  - apply small. exists x, 0. now rewrite Rminus_0_r.
  - rewrite <- Rabs_Ropp. apply small. exists 0, x. now rewrite Rminus_0_l.
Qed.

Lemma piece_is_at_most : forall p, at_most (Z.max (- least p) (most p)) (computes p).
Proof.
  intros p x [above below]%piece_is_bounded. apply Rabs_le. split.
  - apply Rle_trans with (2 := above). rewrite <- opp_IZR. apply IZR_le, Z.opp_le_mono.
    rewrite Z.opp_involutive. apply Z.le_max_l.
  - apply Rle_trans with (1 := below), IZR_le, Z.le_max_r.
Qed.
