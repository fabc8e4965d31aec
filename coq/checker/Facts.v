(** What the checker knows of a number: two bounds, and a power of two that divides it. *)

From Coq Require Import ZArith Reals Bool.
From Flocq Require Import Core.
Local Open Scope Z_scope.

(** From [lo] * 2^[scale] to [hi] * 2^[scale], and a multiple of 2^[grain]. *)
Record fact := Fact { lo : Z; hi : Z; scale : Z; grain : option Z }.

Definition dyadic (m e : Z) : R := F2R (Float radix2 m e).
Definition multiple (g : Z) (x : R) : Prop := exists k : Z, x = dyadic k g.
Definition has_grain (g : option Z) (x : R) : Prop :=
  match g with Some e => multiple e x | None => True end.

Definition low (a : fact) : R := dyadic (lo a) (scale a).
Definition high (a : fact) : R := dyadic (hi a) (scale a).
Definition within (a : fact) (x : R) : Prop := (low a <= x <= high a)%R /\ has_grain (grain a) x.

Notation "'let?' x := e 'in' body" :=
  (match e with Some x => body | None => None end) (at level 200, x pattern).

(** [m * 2^n], for n >= 0. *)
Definition shifted (m n : Z) : Z :=
  match m, n with
  | Zpos p, Zpos k => Zpos (Pos.iter xO p k)
  | Zneg p, Zpos k => Zneg (Pos.iter xO p k)
  | _, _ => m
  end.

Definition rescaled (e : Z) (a : fact) : fact :=
  let n := scale a - e in Fact (shifted (lo a) n) (shifted (hi a) n) e (grain a).

Definition aligned {A} (a b : fact) (next : fact -> fact -> A) : A :=
  match scale a ?= scale b with
  | Eq => next a b
  | Lt => next a (rescaled (scale a) b)
  | Gt => next (rescaled (scale b) a) b
  end.

(** Any grain would be true of zero; this one is past every format's. *)
Definition zero := Fact 0 0 0 (Some 65536).

Definition is_zero (a : fact) : bool := match lo a, hi a with 0, 0 => true | _, _ => false end.

Fixpoint trailing_zeros (p : positive) : Z :=
  match p with xO q => Z.succ (trailing_zeros q) | _ => 0 end.

Fixpoint odd_part (p : positive) : positive := match p with xO q => odd_part q | _ => p end.

Definition constant (m e : Z) : fact :=
  match m with 0 => zero | Zpos p | Zneg p => Fact m m e (Some (e + trailing_zeros p)) end.

Definition finer (g h : option Z) := let? a := g in let? b := h in Some (Z.min a b).

Definition opposite (a : fact) := Fact (- hi a) (- lo a) (scale a) (grain a).

Definition plus (a b : fact) := aligned a b (fun a b =>
  Fact (lo a + lo b) (hi a + hi b) (scale a) (finer (grain a) (grain b))).

Definition minus (a b : fact) := plus a (opposite b).

(** A product of integers costs more than all the rest, so signs choose the corners. *)
Definition corners (a b c d : Z) : Z * Z :=
  if 0 <=? a then ((if 0 <=? c then a else b) * c, (if 0 <=? d then b else a) * d)
  else if b <=? 0 then ((if 0 <=? d then a else b) * d, (if 0 <=? c then b else a) * c)
  else if 0 <=? c then (a * d, b * d)
  else if d <=? 0 then (b * c, a * c)
  else (Z.min (a * d) (b * c), Z.max (a * c) (b * d)).

Definition times (a b : fact) :=
  if is_zero a || is_zero b then zero else
  let (l, h) := corners (lo a) (hi a) (lo b) (hi b) in
  Fact l h (scale a + scale b) (let? g := grain a in let? h := grain b in Some (g + h)).

Definition square (a : fact) :=
  let p := times a a in Fact (Z.max 0 (lo p)) (hi p) (scale p) (grain p).

Definition magnitude (a : fact) : Z := Z.max (- lo a) (hi a).

(** [4 * n] plus the logarithm of [p]. Every line needs two, so it takes four bits at a time. *)
Fixpoint log2_past (n p : positive) : positive :=
  match p with xH => n~0~0 | p~0 | p~1 =>
  match p with xH => n~0~1 | p~0 | p~1 =>
  match p with xH => n~1~0 | p~0 | p~1 =>
  match p with xH => n~1~1 | p~0 | p~1 => log2_past (Pos.succ n) p end end end end%positive.

Definition log2 (m : Z) : Z := match m with Zpos p => Z.pos_sub (log2_past 1 p) 4 | _ => 0 end.

(** The magnitude is at most 2^[top]. *)
Definition top (a : fact) : Z :=
  let m := magnitude a in match 1 ?= m with Lt => Z.succ (log2 (Z.pred m)) | _ => 0 end + scale a.

(** The magnitude is below 2^[e]. *)
Definition below (e : Z) (a : fact) : bool :=
  if is_zero a then true else log2 (magnitude a) + scale a <? e.

Definition divisible (g : Z) (a : fact) : bool :=
  match grain a with Some h => g <=? h | None => false end.

Definition between (l h : Z) (a : fact) : bool :=
  aligned (Fact l h 0 None) a (fun outer a => (lo outer <=? lo a) && (hi a <=? hi outer)).

(** * Dyadic numbers *)

Lemma dyadic_zero : forall e, dyadic 0 e = 0%R.
Proof. exact (F2R_0 radix2). Qed.

Lemma dyadic_integer : forall m, dyadic m 0 = IZR m.
Proof. intros m. apply Rmult_1_r. Qed.

Lemma dyadic_one : forall e, dyadic 1 e = bpow radix2 e.
Proof. intros e. apply Rmult_1_l. Qed.

Lemma dyadic_opp : forall m e, dyadic (- m) e = (- dyadic m e)%R.
Proof. exact (F2R_Zopp radix2). Qed.

Lemma dyadic_add : forall m n e, dyadic (m + n) e = (dyadic m e + dyadic n e)%R.
Proof. intros m n e. unfold dyadic, F2R. cbn. rewrite plus_IZR. apply Rmult_plus_distr_r. Qed.

Lemma dyadic_mul : forall m n e f, dyadic (m * n) (e + f) = (dyadic m e * dyadic n f)%R.
Proof.
  intros m n e f. unfold dyadic, F2R. cbn [Fnum Fexp]. rewrite mult_IZR, bpow_plus, !Rmult_assoc.
  f_equal. rewrite <- !Rmult_assoc. f_equal. apply Rmult_comm.
Qed.

Lemma dyadic_le : forall m n e, m <= n -> (dyadic m e <= dyadic n e)%R.
Proof. intros m n e. apply F2R_le. Qed.

Lemma dyadic_nonnegative : forall m e, 0 <= m -> (0 <= dyadic m e)%R.
Proof. intros m e. exact (F2R_ge_0 radix2 (Float radix2 m e)). Qed.

Lemma dyadic_nonpositive : forall m e, m <= 0 -> (dyadic m e <= 0)%R.
Proof. intros m e. exact (F2R_le_0 radix2 (Float radix2 m e)). Qed.

Lemma dyadic_power : forall m n e, 0 <= n -> dyadic (m * 2 ^ n) e = dyadic m (n + e).
Proof.
  intros m n e positive. unfold dyadic, F2R. cbn [Fnum Fexp].
  now rewrite mult_IZR, (IZR_Zpower radix2), bpow_plus, Rmult_assoc.
Qed.

Lemma odd_part_value : forall p e,
  dyadic (Zpos p) e = dyadic (Zpos (odd_part p)) (e + trailing_zeros p).
Proof.
  induction p as [p _|p IH|]; intros e; cbn [odd_part trailing_zeros]; try now rewrite Z.add_0_r.
  rewrite <- Z.add_succ_comm, <- IH, <- Z.add_1_l, <- (dyadic_power _ 1) by easy.
  now rewrite Z.mul_comm.
Qed.

Lemma shifted_is_product : forall m n, 0 <= n -> shifted m n = m * 2 ^ n.
Proof.
  intros m n positive. rewrite <- Z.shiftl_mul_pow2 by exact positive.
  destruct n as [|k|k]; [now destruct m | | easy].
  destruct m; [now rewrite Z.shiftl_0_l | now apply Pos.iter_swap_gen ..].
Qed.

Lemma dyadic_shifted : forall m e least,
  least <= e -> dyadic (shifted m (e - least)) least = dyadic m e.
Proof.
  intros m e least smaller%Zle_minus_le_0.
  now rewrite shifted_is_product, dyadic_power, Z.sub_add.
Qed.

Lemma multiple_of_finer : forall g h x, g <= h -> multiple h x -> multiple g x.
Proof. intros g h x smaller [k ->]. eexists. symmetry. now apply dyadic_shifted. Qed.

Lemma zero_has_grain : forall g, has_grain g 0.
Proof. intros [g|]; [exists 0; now rewrite dyadic_zero | exact I]. Qed.

Lemma finer_grain : forall g h x y, has_grain g x -> has_grain h y ->
  has_grain (finer g h) x /\ has_grain (finer g h) y.
Proof.
  intros [g|] [h|] x y of_x of_y; try now split.
  split; (eapply multiple_of_finer; [|eassumption]); [apply Z.le_min_l | apply Z.le_min_r].
Qed.

Lemma sum_has_grain : forall g x y, has_grain g x -> has_grain g y -> has_grain g (x + y).
Proof.
  intros [g|] x y; [|trivial]. intros [k ->] [l ->]. exists (k + l). now rewrite dyadic_add.
Qed.

Lemma opposite_has_grain : forall g x, has_grain g x -> has_grain g (- x).
Proof. intros [g|] x; [|trivial]. intros [k ->]. exists (- k). now rewrite dyadic_opp. Qed.

(** * Each operation on facts follows that on numbers *)

Inductive alignment (a b : fact) : Prop :=
  Alignment e la ha lb hb :
    (forall A (next : fact -> fact -> A),
       aligned a b next = next (Fact la ha e (grain a)) (Fact lb hb e (grain b))) ->
    low a = dyadic la e -> high a = dyadic ha e -> low b = dyadic lb e -> high b = dyadic hb e ->
    alignment a b.

Lemma align : forall a b, alignment a b.
Proof.
  intros [la ha e g] [lb hb f h]. destruct (e ?= f) eqn:order.
  - apply Z.compare_eq in order as <-. apply (Alignment _ _ e la ha lb hb); trivial.
    intros A next. unfold aligned. cbn. now rewrite Z.compare_refl.
  - eapply Alignment with (e := e); [intros A next; unfold aligned; cbn; now rewrite order|..];
      trivial; symmetry; now apply dyadic_shifted, Z.lt_le_incl.
  - eapply Alignment with (e := f); [intros A next; unfold aligned; cbn; now rewrite order|..];
      trivial; symmetry; now apply dyadic_shifted, Z.lt_le_incl, Z.gt_lt.
Qed.

Lemma within_zero : within zero 0.
Proof.
  split; [|apply zero_has_grain]. unfold low, high. cbn [zero lo hi]. rewrite dyadic_zero.
  split; apply Rle_refl.
Qed.

Lemma is_zero_sound : forall a x, is_zero a = true -> within a x -> x = 0%R.
Proof.
  intros [[| |] [| |] e g] x; try discriminate. intros _ [[above below] _].
  rewrite <- (dyadic_zero e). now apply Rle_antisym.
Qed.

Lemma within_constant : forall m e, within (constant m e) (dyadic m e).
Proof.
  assert (divides : forall p e, multiple (e + trailing_zeros p) (dyadic (Zpos p) e)).
  { induction p as [p _|p IH|]; intros e; cbn [trailing_zeros];
      try (rewrite Z.add_0_r; now eexists).
    rewrite <- Z.add_succ_comm, <- Z.add_1_l, Pos2Z.inj_xO, Z.mul_comm.
    rewrite (dyadic_power _ 1) by easy. apply IH. }
  intros [|p|p] e; [rewrite dyadic_zero; exact within_zero | |];
    (split; [split; apply Rle_refl|]).
  - apply divides.
  - rewrite (dyadic_opp (Zpos p)). now apply (opposite_has_grain (Some _)), divides.
Qed.

Lemma within_opposite : forall a x, within a x -> within (opposite a) (- x).
Proof.
  intros a x [[above below] of_x]. split; [|now apply opposite_has_grain].
  unfold low, high. cbn. rewrite !dyadic_opp. split; now apply Ropp_le_contravar.
Qed.

Lemma within_plus : forall a b x y, within a x -> within b y -> within (plus a b) (x + y).
Proof.
  intros a b x y. unfold within at 1 2, plus.
  destruct (align a b) as [e la ha lb hb both -> -> -> ->]. rewrite both.
  intros [in_a of_x] [in_b of_y]. split.
  - unfold low, high. cbn. rewrite !dyadic_add. split; now apply Rplus_le_compat.
  - apply sum_has_grain; now apply (finer_grain _ _ x y).
Qed.

Lemma within_minus : forall a b x y, within a x -> within b y -> within (minus a b) (x - y).
Proof. intros a b x y in_a in_b. now apply within_plus, within_opposite. Qed.

Lemma product_between : forall k l x h : R, (l <= x <= h ->
  (0 <= k -> k * l <= k * x <= k * h) /\ (k <= 0 -> k * h <= k * x <= k * l))%R.
Proof.
  intros k l x h [above below].
  split; split; now (apply Rmult_le_compat_l + apply Rmult_le_compat_neg_l).
Qed.

Lemma corners_bound : forall a b c d e f x y,
  (dyadic a e <= x <= dyadic b e)%R -> (dyadic c f <= y <= dyadic d f)%R ->
  (dyadic (fst (corners a b c d)) (e + f) <= x * y <= dyadic (snd (corners a b c d)) (e + f))%R.
Proof.
  intros a b c d e f x y in_x in_y.
  assert (chain : forall l u z w h : R, (u <= z <= w -> l <= u -> w <= h -> l <= z <= h)%R).
  { intros l u z w h [above below] least most. split; eapply Rle_trans; eassumption. }
  assert (at_end : forall k,
    (dyadic ((if 0 <=? k then a else b) * k)%Z (e + f) <= x * dyadic k f <=
     dyadic ((if 0 <=? k then b else a) * k)%Z (e + f))%R).
  { intros k. rewrite !dyadic_mul, <- !(Rmult_comm (dyadic k f)).
    destruct (Z.leb_spec 0 k); apply (product_between _ _ _ _ in_x);
      auto using dyadic_nonnegative, dyadic_nonpositive, Z.lt_le_incl. }
  pose proof (fun k => product_between (dyadic k e) _ _ _ in_y) as along_y.
  destruct (product_between x _ _ _ in_y) as [x_positive x_negative].
  destruct (product_between y _ _ _ in_x) as [y_positive y_negative].
  rewrite !(Rmult_comm y) in y_positive, y_negative.
  destruct in_x as [x_low x_high], in_y as [y_low y_high]. unfold corners.
  destruct (Z.leb_spec 0 a) as [sign%(dyadic_nonnegative _ e)|a_negative].
  { apply (chain _ _ _ _ _ (x_positive (Rle_trans _ _ _ sign x_low))); apply at_end. }
  destruct (Z.leb_spec b 0) as [sign%(dyadic_nonpositive _ e)|b_positive].
  { apply (chain _ _ _ _ _ (x_negative (Rle_trans _ _ _ x_high sign))); apply at_end. }
  apply Z.lt_le_incl, (dyadic_nonpositive _ e), along_y in a_negative as [ad ac].
  apply Z.lt_le_incl, (dyadic_nonnegative _ e), along_y in b_positive as [bc bd].
  rewrite <- dyadic_mul in ad, ac, bc, bd.
  destruct (Z.leb_spec 0 c) as [sign%(dyadic_nonnegative _ f)|_].
  { exact (chain _ _ _ _ _ (y_positive (Rle_trans _ _ _ sign y_low)) ad bd). }
  destruct (Z.leb_spec d 0) as [sign%(dyadic_nonpositive _ f)|_].
  { exact (chain _ _ _ _ _ (y_negative (Rle_trans _ _ _ y_high sign)) bc ac). }
  destruct (Rle_or_lt 0 y) as [bounds%y_positive|bounds%Rlt_le%y_negative].
  - apply (chain _ _ _ _ _ (chain _ _ _ _ _ bounds ad bd));
      apply dyadic_le; [apply Z.le_min_l | apply Z.le_max_r].
  - apply (chain _ _ _ _ _ (chain _ _ _ _ _ bounds bc ac));
      apply dyadic_le; [apply Z.le_min_r | apply Z.le_max_l].
Qed.

Lemma within_times : forall a b x y, within a x -> within b y -> within (times a b) (x * y).
Proof.
  intros a b x y in_a in_b. unfold times. destruct (is_zero a) eqn:a_zero.
  { rewrite (is_zero_sound a x a_zero in_a), Rmult_0_l. exact within_zero. }
  destruct (is_zero b) eqn:b_zero.
  { rewrite (is_zero_sound b y b_zero in_b), Rmult_0_r. exact within_zero. }
  destruct in_a as [in_a of_x], in_b as [in_b of_y].
  generalize (corners_bound _ _ _ _ _ _ _ _ in_a in_b). destruct (corners _ _ _ _) as [l h].
  split; [assumption|]. destruct (grain a) as [g|], (grain b) as [g'|]; try exact I.
  destruct of_x as [k ->], of_y as [k' ->]. exists (k * k'). now rewrite dyadic_mul.
Qed.

Lemma within_square : forall a x, within a x -> within (square a) (x * x).
Proof.
  intros a x in_a. destruct (within_times a a x x in_a in_a) as [[above below] of_square].
  repeat split; trivial. unfold low. cbn [square lo scale]. apply Z.max_case; [|exact above].
  rewrite dyadic_zero. apply Rle_0_sqr.
Qed.

(** * What a fact shows *)

Lemma sign_within : forall a x, within a x ->
  (0 <= lo a -> (0 <= x)%R) /\ (0 < lo a -> (0 < x)%R) /\
  (hi a <= 0 -> (x <= 0)%R) /\ (hi a < 0 -> (x < 0)%R).
Proof.
  intros a x [[above below] _]. repeat split; intros sign.
  - now apply Rle_trans with (2 := above), dyadic_nonnegative.
  - now apply Rlt_le_trans with (2 := above), F2R_gt_0.
  - now apply Rle_trans with (1 := below), dyadic_nonpositive.
  - now apply Rle_lt_trans with (1 := below), F2R_lt_0.
Qed.

Lemma within_point : forall a x, within a x -> lo a = hi a -> x = low a.
Proof.
  intros a x [[above below] _] same.
  apply Rle_antisym; [unfold low; now rewrite same | exact above].
Qed.

Lemma at_most_magnitude : forall a x, within a x -> (Rabs x <= dyadic (magnitude a) (scale a))%R.
Proof.
  intros a x [[above below] _]. apply Rabs_le. split.
  - apply Rle_trans with (2 := above). rewrite <- dyadic_opp. apply dyadic_le.
    apply Z.opp_le_mono. rewrite Z.opp_involutive. apply Z.le_max_l.
  - apply Rle_trans with (1 := below), dyadic_le, Z.le_max_r.
Qed.

Lemma power_as_dyadic : forall n e, 0 <= n -> bpow radix2 (n + e) = dyadic (2 ^ n) e.
Proof. intros n e positive. now rewrite <- dyadic_one, <- dyadic_power, Z.mul_1_l. Qed.

Lemma log2_past_is_log2 : forall p n, Zpos (log2_past n p) = Z.log2 (Zpos p) + Zpos n~0~0.
Proof.
  assert (four_bits : forall p n, Z.log2 (Zpos p) + Zpos (Pos.succ n)~0~0 =
                                  Z.log2 (Zpos p~0~0~0~0) + Zpos n~0~0).
  { intros p n. rewrite <- Pos.add_1_l.
    change (Zpos p~0~0~0~0) with (2 ^ 4 * Zpos p). rewrite (Z.mul_comm (2 ^ 4)), Z.log2_mul_pow2 by easy.
    change (Zpos (1 + n)~0~0) with (4 + Zpos n~0~0). ring. }
  fix IH 1. intros p n.
  do 4 (destruct p as [p|p|]; [..|reflexivity]); cbn [log2_past]; rewrite IH; apply four_bits.
Qed.

Lemma log2_is_log2 : forall m, log2 m = Z.log2 m.
Proof.
  intros [|p|p]; trivial. change (Zpos (log2_past 1 p) - 4 = Z.log2 (Zpos p)).
  rewrite log2_past_is_log2. apply Z.add_simpl_r.
Qed.

Lemma at_most_top : forall a x, within a x -> (Rabs x <= bpow radix2 (top a))%R.
Proof.
  intros a x in_a. apply Rle_trans with (1 := at_most_magnitude a x in_a).
  unfold top. cbv zeta. rewrite log2_is_log2. fold (Z.log2_up (magnitude a)).
  rewrite power_as_dyadic by apply Z.log2_up_nonneg. apply dyadic_le.
  destruct (magnitude a) as [|m|m]; try easy. now apply Z.log2_up_le_pow2, Z.le_refl.
Qed.

Lemma below_sound : forall e a x, below e a = true -> within a x -> (Rabs x < bpow radix2 e)%R.
Proof.
  intros e a x small in_a. unfold below in small. destruct (is_zero a) eqn:a_zero.
  { rewrite (is_zero_sound a x a_zero in_a), Rabs_R0. apply bpow_gt_0. }
  rewrite log2_is_log2 in small. apply Z.ltb_lt, Z.le_succ_l, (bpow_le radix2) in small.
  apply Rle_lt_trans with (1 := at_most_magnitude a x in_a), Rlt_le_trans with (2 := small).
  rewrite <- Z.add_succ_l, power_as_dyadic by apply Z.le_le_succ_r, Z.log2_nonneg.
  apply F2R_lt. destruct (magnitude a) as [|m|m]; try easy. now apply Z.log2_spec.
Qed.

Lemma divisible_sound : forall g a x, divisible g a = true -> within a x -> multiple g x.
Proof.
  unfold divisible. intros g a x coarse [_ of_x]. destruct (grain a) as [h|]; [|discriminate].
  apply multiple_of_finer with h; [now apply Z.leb_le | exact of_x].
Qed.

Lemma between_sound : forall l h a x, between l h a = true -> within a x -> (IZR l <= x <= IZR h)%R.
Proof.
  intros l h a x. unfold between, within. rewrite <- !dyadic_integer.
  destruct (align (Fact l h 0 None) a) as [e l' h' la ha both is_l is_h -> ->]. rewrite both.
  intros [least%Z.leb_le%(dyadic_le _ _ e) most%Z.leb_le%(dyadic_le _ _ e)]%andb_prop
    [[above below] _].
  cbn in least, most. rewrite <- is_l in least. rewrite <- is_h in most.
  split; eapply Rle_trans; eassumption.
Qed.

(** * Reading an optional result *)

Definition if_some {A} (P : A -> Prop) (o : option A) : Prop :=
  match o with Some x => P x | None => True end.

Definition surely {A} (P : A -> Prop) (o : option A) : Prop :=
  match o with Some x => P x | None => False end.

Lemma if_some_then : forall {A B} {P : A -> Prop} {Q : B -> Prop} {o next}, if_some P o ->
  (forall x, P x -> if_some Q (next x)) -> if_some Q (let? x := o in next x).
Proof. intros A B P Q [x|] next; cbn; auto. Qed.

(** Where [None] is a failure, and where it says that no number fits. *)
Notation bounds o x := (if_some (fun a => within a x) o).
Notation keeps o x := (surely (fun a => within a x) o).

(** Goes on with [Some x], of which [proof] says something. [None] must end the goal. *)
Tactic Notation "take" constr(proof) "as" simple_intropattern(x) simple_intropattern(about) :=
  generalize proof;
  lazymatch goal with
  | |- if_some _ ?o -> _ =>
      destruct o as [x|]; [unfold if_some at 1; intros about | intros _; (exact I || discriminate)]
  | |- surely _ ?o -> _ => destruct o as [x|]; [unfold surely at 1; intros about | intros []]
  end.
