(** More arithmetic on facts: joining them, comparing and rounding.
    Where a result is optional, [None] means that no number fits. *)

From Coq Require Import ZArith Reals Bool Lia Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts.
Local Open Scope Z_scope.

(** The floor and the ceiling of [m / 2^n], for n >= 0. *)
Definition floor_shift (m n : Z) := match m with 0 => 0 | _ => Z.shiftr m n end.
Definition ceiling_shift (m n : Z) := - floor_shift (- m) n.

(** Moves the bounds inward, to multiples of the grain. *)
Definition tight (a : fact) : option fact :=
  if is_zero a then Some zero else
  let b := match grain a with
           | Some g => let n := g - scale a in
                       if 0 <? n then Fact (ceiling_shift (lo a) n) (floor_shift (hi a) n) g (Some g)
                       else a
           | None => a
           end in
  match lo b ?= hi b with Lt => Some b | Eq => Some (constant (lo b) (scale b)) | Gt => None end.

Definition coarser (g h : option Z) :=
  match g, h with Some a, Some b => Some (Z.max a b) | None, _ => h | _, None => g end.

Definition meet (a b : fact) : option fact := aligned a b (fun a b =>
  tight (Fact (Z.max (lo a) (lo b)) (Z.min (hi a) (hi b)) (scale a) (coarser (grain a) (grain b)))).

Definition hull (a b : fact) : fact := aligned a b (fun a b =>
  Fact (Z.min (lo a) (lo b)) (Z.max (hi a) (hi b)) (scale a) (finer (grain a) (grain b))).

Definition either (a b : option fact) : option fact :=
  match a, b with Some x, Some y => Some (hull x y) | None, _ => b | _, None => a end.

(** From the lower bound of [a] to the upper bound of [b]. *)
Definition span (a b : fact) : fact := aligned a b (fun a b => Fact (lo a) (hi b) (scale a) None).

Definition around_zero (e : Z) := Fact (-1) 1 e None.

(** No multiple of 2^[g] but zero is nearer to zero than this. *)
Definition gap (g : option Z) : fact := match g with Some e => constant 1 e | None => zero end.

Definition absolute (a : fact) : fact :=
  if 0 <=? lo a then a else if hi a <=? 0 then opposite a
  else Fact 0 (magnitude a) (scale a) (grain a).

(** * Comparisons *)

Definition negated (r : relation) :=
  match r with
  | Less => AtLeast | AtMost => Greater | Equal => Different
  | Different => Equal | AtLeast => Less | Greater => AtMost
  end.

Definition negative_part (a : fact) : option fact :=
  if hi a <? 0 then Some a else if 0 <=? lo a then None
  else meet a (span a (opposite (gap (grain a)))).

Definition positive_part (a : fact) := option_map opposite (negative_part (opposite a)).

(** The numbers within [a] that stand in relation [r] to zero. *)
Definition restricted (r : relation) (a : fact) : option fact :=
  match r with
  | Less => negative_part a
  | Greater => positive_part a
  | Different => either (negative_part a) (positive_part a)
  | AtMost => meet a (span a zero)
  | AtLeast => meet a (span zero a)
  | Equal => meet a zero
  end.

(** What is left of [a] and [b], and of their difference, where they are in relation [r]. *)
Definition compared (a : fact) (r : relation) (b : fact) : option (fact * fact * fact) :=
  let? d := restricted r (minus a b) in
  let? x := meet a (plus b d) in let? y := meet b (minus a d) in Some (x, y, d).

(** * Integer parts *)

(** The integer nearest to [m / 2^n], ties to even, for n > 0. *)
Definition nearest_shift (m n : Z) : Z :=
  let halves := floor_shift m (n - 1) in let q := Z.div2 halves in
  if Z.even halves || (Z.even q && (shifted halves (n - 1) =? m)) then q else q + 1.

Definition toward_zero_shift (m n : Z) := if m <? 0 then ceiling_shift m n else floor_shift m n.

Definition integer_part (shift : Z -> Z -> Z) (a : fact) : fact :=
  if divisible 0 a then a
  else if 0 <=? scale a then Fact (lo a) (hi a) (scale a) (Some 0)
  else Fact (shift (lo a) (- scale a)) (shift (hi a) (- scale a)) 0 (Some 0).

(** * Rounding *)

(** The exponent of the last place of the floats near [m * 2^e]. *)
Definition last_place (f : format) (m e : Z) : Z :=
  Z.max (Z.log2 (Z.abs m) + 1 + e - Zpos (precision f)) (emin f).

Definition nearest_float (f : format) (m e : Z) : fact :=
  let place := last_place f m e in
  if place <=? e then constant m e else constant (nearest_shift m (place - e)) place.

(** Far from zero, floats are sparse: this is how adding 1.5 * 2^52 rounds to an integer. *)
Definition as_float (f : format) (a : fact) : option fact :=
  let least := Z.max (lo a) (- hi a) in
  let spacing := if 0 <? least then last_place f least (scale a) else emin f in
  tight (Fact (lo a) (hi a) (scale a) (coarser (grain a) (Some spacing))).

(** Rounding is monotonic, and keeps a grain. *)
Definition rounded (f : format) (a : fact) : option fact :=
  let b := span (nearest_float f (lo a) (scale a)) (nearest_float f (hi a) (scale a)) in
  as_float f (Fact (lo b) (hi b) (scale b) (grain a)).

(** * Soundness of joining *)

Lemma dyadic_as_quotient : forall m n, 0 <= n -> dyadic m (- n) = (IZR m / IZR (2 ^ n))%R.
Proof. intros m n positive. unfold Rdiv. now rewrite (IZR_Zpower radix2), <- bpow_opp. Qed.

Lemma floor_shift_is_quotient : forall m n, 0 <= n -> floor_shift m n = m / 2 ^ n.
Proof. intros m n positive. destruct m; [reflexivity | now apply Z.shiftr_div_pow2 ..]. Qed.

Lemma tight_keeps : forall a x, within a x -> keeps (tight a) x.
Proof.
  intros a x in_a. unfold tight. destruct (is_zero a) eqn:a_zero.
  { rewrite (is_zero_sound a x a_zero in_a). exact within_zero. }
  set (b := match grain a with Some _ => _ | None => _ end). cbv zeta.
  assert (in_b : within b x).
  { subst b. destruct (grain a) as [g|] eqn:has; [|exact in_a]. cbv zeta.
    destruct (Z.ltb_spec 0 (g - scale a)) as [coarse|]; [|exact in_a].
    destruct in_a as [bounded of_x]. rewrite has in of_x. split; [|exact of_x].
    destruct of_x as [k ->].
    rewrite <- (dyadic_shifted k g (scale a)), shifted_is_product in bounded by lia.
    destruct bounded as [above%le_F2R below%le_F2R].
    assert (positive : 0 < 2 ^ (g - scale a)) by (apply Z.pow_pos_nonneg; lia).
    split; apply dyadic_le; cbn [lo hi]; unfold ceiling_shift; rewrite floor_shift_is_quotient
      by lia.
    - enough (- k <= - lo a / 2 ^ (g - scale a)) by lia. apply Z.div_le_lower_bound; lia.
    - apply Z.div_le_lower_bound; lia. }
  clearbody b. destruct (Z.compare_spec (lo b) (hi b)) as [same| |crossed]; [|exact in_b|].
  - rewrite (within_point b x in_b same). apply within_constant.
  - destruct in_b as [[above below] _]. apply (Rle_trans _ _ _ above), le_F2R in below. lia.
Qed.

Lemma keeps_bounds : forall o x, keeps o x -> bounds o x.
Proof. now intros [a|] x. Qed.

Lemma coarser_grain : forall g h x, has_grain g x -> has_grain h x -> has_grain (coarser g h) x.
Proof. intros [g|] [h|] x; cbn; trivial. now apply Z.max_case. Qed.

Lemma meet_keeps : forall a b x, within a x -> within b x -> keeps (meet a b) x.
Proof.
  intros a b x. unfold within at 1 2, meet.
  destruct (align a b) as [e la ha lb hb both -> -> -> ->]. rewrite both.
  intros [in_a of_a] [in_b of_b]. apply tight_keeps. split; [|now apply coarser_grain].
  unfold low, high. cbn. split; [now apply Z.max_case | now apply Z.min_case].
Qed.

Lemma within_hull : forall a b x, within a x \/ within b x -> within (hull a b) x.
Proof.
  intros a b x. unfold within at 1 2, hull.
  destruct (align a b) as [e la ha lb hb both -> -> -> ->]. rewrite both.
  intros [[[above below] of_x]|[[above below] of_x]]; repeat split; unfold low, high;
    cbn [lo hi scale grain];
    try (apply Rle_trans with (2 := above), dyadic_le; lia);
    try (apply Rle_trans with (1 := below), dyadic_le; lia).
  - apply (finer_grain _ _ x 0%R of_x (zero_has_grain _)).
  - apply (finer_grain _ _ 0%R x (zero_has_grain _) of_x).
Qed.

Lemma either_keeps : forall a b x, keeps a x \/ keeps b x -> keeps (either a b) x.
Proof. intros [a|] [b|] x; cbn; try tauto. apply within_hull. Qed.

Lemma within_span : forall a b l h x, within a l -> within b h -> (l <= x <= h)%R ->
  within (span a b) x.
Proof.
  intros a b l h x. unfold within at 1 2, span.
  destruct (align a b) as [e la ha lb hb both -> _ _ ->]. rewrite both.
  intros [[least _] _] [[_ most] _] [above below]. repeat split; eapply Rle_trans; eassumption.
Qed.

Lemma within_around_zero : forall e x, (Rabs x <= bpow radix2 e)%R -> within (around_zero e) x.
Proof.
  intros e x small%Rabs_le_inv. split; [|exact I]. unfold low, high. cbn [around_zero lo hi scale].
  now rewrite (dyadic_opp 1), dyadic_one.
Qed.

Definition gap_value (g : option Z) : R := match g with Some e => bpow radix2 e | None => 0 end.

Lemma within_gap : forall g, within (gap g) (gap_value g).
Proof.
  intros [e|]; [cbn [gap_value]; rewrite <- dyadic_one; apply within_constant | exact within_zero].
Qed.

Lemma gap_between : forall g x y, has_grain g x -> has_grain g y ->
  (x < y -> x <= y - gap_value g)%R.
Proof.
  intros [g|] x y; cbn; [|lra]. intros [k ->] [l ->] smaller%lt_F2R%Z.le_succ_l%(dyadic_le _ _ g).
  unfold Z.succ in smaller. rewrite dyadic_add, dyadic_one in smaller. lra.
Qed.

Lemma within_absolute : forall a x, within a x -> within (absolute a) (Rabs x).
Proof.
  intros a x in_a. unfold absolute.
  destruct (Z.leb_spec 0 (lo a)); [now rewrite Rabs_pos_eq by now apply (sign_within a)|].
  destruct (Z.leb_spec (hi a) 0).
  - rewrite Rabs_left1 by now apply (sign_within a). now apply within_opposite.
  - repeat split; [unfold low; cbn; rewrite dyadic_zero;
      apply Rabs_pos | exact (at_most_magnitude a x in_a)|].
    destruct in_a as [_ of_x]. unfold Rabs.
    destruct (Rcase_abs x); [now apply opposite_has_grain | exact of_x].
Qed.

(** * Soundness of comparisons *)

Definition stands (x : R) (r : relation) (y : R) : Prop :=
  match r with
  | Less => x < y | AtMost => x <= y | Equal => x = y
  | Different => x <> y | AtLeast => y <= x | Greater => y < x
  end%R.

Lemma related_spec : forall x r y, BoolSpec (stands x r y) (stands x (negated r) y) (related x r y).
Proof.
  intros x [] y; cbn; (case Rlt_bool_spec || case Rle_bool_spec || case Req_bool_spec);
    now constructor.
Qed.

Lemma stands_to_zero : forall x r y, stands x r y -> stands (x - y) r 0.
Proof. intros x [] y; cbn; lra. Qed.

Lemma negative_part_keeps : forall a x, within a x -> (x < 0)%R -> keeps (negative_part a) x.
Proof.
  intros a x in_a negative. unfold negative_part. destruct (hi a <? 0); [exact in_a|].
  destruct (Z.leb_spec 0 (lo a)) as [sign|_]; [apply (sign_within a x in_a) in sign; lra|].
  apply (meet_keeps _ _ _ in_a), (within_span _ _ _ _ _ in_a (within_opposite _ _ (within_gap _))).
  generalize (gap_between _ _ _ (proj2 in_a) (zero_has_grain _) negative). lra.
Qed.

Lemma positive_part_keeps : forall a x, within a x -> (0 < x)%R -> keeps (positive_part a) x.
Proof.
  intros a x in_a%within_opposite positive%Ropp_lt_gt_0_contravar. unfold positive_part.
  take (negative_part_keeps _ _ in_a positive) as b in_b%within_opposite.
  now rewrite Ropp_involutive in in_b.
Qed.

Lemma restricted_keeps : forall r a x, within a x -> stands x r 0 -> keeps (restricted r a) x.
Proof.
  intros [] a x in_a sign; cbn [stands restricted] in *.
  - now apply negative_part_keeps.
  - apply (meet_keeps _ _ _ in_a), (within_span _ _ _ _ _ in_a within_zero). lra.
  - apply (meet_keeps _ _ _ in_a). rewrite sign. exact within_zero.
  - apply either_keeps.
    destruct (Rdichotomy _ _ sign); auto using negative_part_keeps, positive_part_keeps.
  - apply (meet_keeps _ _ _ in_a), (within_span _ _ _ _ _ within_zero in_a). lra.
  - now apply positive_part_keeps.
Qed.

Lemma compared_keeps : forall a r b x y, within a x -> within b y -> stands x r y ->
  surely (fun '(a, b, d) => within a x /\ within b y /\ within d (x - y)) (compared a r b).
Proof.
  intros a r b x y in_a in_b sign%stands_to_zero. unfold compared.
  take (restricted_keeps r _ _ (within_minus _ _ _ _ in_a in_b) sign) as d in_d.
  generalize (within_plus _ _ _ _ in_b in_d), (within_minus _ _ _ _ in_a in_d).
  replace (y + (x - y))%R with x by ring. replace (x - (x - y))%R with y by ring.
  intros first second.
  take (meet_keeps _ _ _ in_a first) as a' in_a'.
  now take (meet_keeps _ _ _ in_b second) as b' in_b'.
Qed.

(** * Soundness of integer parts *)

Definition shifts_as (shift : Z -> Z -> Z) (mode : R -> Z) : Prop :=
  forall m n, 0 < n -> shift m n = mode (dyadic m (- n)).

Lemma floor_shift_is_floor : forall m n, 0 <= n -> floor_shift m n = Zfloor (dyadic m (- n)).
Proof.
  intros m n positive. rewrite floor_shift_is_quotient, dyadic_as_quotient, Zfloor_div; trivial.
  now apply Z.pow_nonzero.
Qed.

Lemma shifts_to_floor : shifts_as floor_shift Zfloor.
Proof. intros m n positive. now apply floor_shift_is_floor, Z.lt_le_incl. Qed.

Lemma shifts_toward_zero : shifts_as toward_zero_shift Ztrunc.
Proof.
  intros m n positive. unfold toward_zero_shift, ceiling_shift.
  rewrite !shifts_to_floor by exact positive.
  destruct (Z.ltb_spec m 0).
  - now rewrite Ztrunc_ceil, dyadic_opp by now apply dyadic_nonpositive, Z.lt_le_incl.
  - now rewrite Ztrunc_floor by now apply dyadic_nonnegative.
Qed.

Lemma shifts_to_nearest : shifts_as nearest_shift ZnearestE.
Proof.
  intros m n positive. unfold nearest_shift. rewrite floor_shift_is_floor by lia.
  set (x := dyadic m (- n)). set (y := dyadic m (- (n - 1))).
  assert (twice : y = (x * 2)%R).
  { unfold y. replace (- (n - 1)) with (- n + 1) by ring. rewrite <- (Z.mul_1_r m), dyadic_mul.
    now rewrite dyadic_one. }
  assert (tie : shifted (Zfloor y) (n - 1) = m <-> IZR (Zfloor y) = y).
  { rewrite <- dyadic_integer, <- (dyadic_shifted _ 0 (- (n - 1))) by lia.
    replace (0 - - (n - 1)) with (n - 1) by ring. split; [now intros -> | apply eq_F2R]. }
  generalize (Zfloor_lb y), (Zfloor_ub y), (f_equal IZR (Z.div2_odd (Zfloor y))).
  rewrite plus_IZR, mult_IZR, <- Z.negb_odd. set (q := Z.div2 _). intros above below parity.
  assert (floor : Zfloor x = q).
  { apply Zfloor_imp. rewrite plus_IZR. destruct (Z.odd _); cbn [Z.b2z] in parity; lra. }
  unfold Znearest. rewrite floor. destruct (Z.odd (Zfloor y)); cbn [Z.b2z negb orb] in *.
  - rewrite Zceil_floor_neq, floor by (rewrite floor; lra).
    destruct (Z.eqb_spec (shifted (Zfloor y) (n - 1)) m) as [half|more]; rewrite tie in * |-.
    + rewrite Rcompare_Eq by lra. now destruct (Z.even q).
    + now rewrite Rcompare_Gt, andb_false_r by lra.
  - now rewrite Rcompare_Lt by lra.
Qed.

Lemma within_integer_part : forall shift mode, shifts_as shift mode -> Valid_rnd mode ->
  forall a x, within a x -> within (integer_part shift a) (IZR (mode x)).
Proof.
  intros shift mode shifts valid a x in_a. unfold integer_part.
  assert (fixed : forall y, multiple 0 y -> IZR (mode y) = y).
  { intros y [k ->]. now rewrite dyadic_integer, Zrnd_IZR. }
  destruct (divisible 0 a) eqn:whole; [now rewrite fixed by now apply divisible_sound with a|].
  destruct in_a as [[above%(Zrnd_le mode)%IZR_le below%(Zrnd_le mode)%IZR_le] _].
  destruct (Z.leb_spec 0 (scale a)) as [coarse|fine];
    (split; [|exists (mode x); now rewrite dyadic_integer]).
  - rewrite (fixed (low a)) in above by (apply (multiple_of_finer _ _ _ coarse); now eexists).
    now rewrite (fixed (high a)) in below by (apply (multiple_of_finer _ _ _ coarse); now eexists).
  - unfold low, high. cbn [lo hi scale].
    now rewrite !dyadic_integer, !shifts, Z.opp_involutive by lia.
Qed.

(** * Soundness of rounding *)

Notation exponent f := (FLT_exp (emin f) (Zpos (precision f))).
Notation float_of f := (generic_format radix2 (exponent f)).

#[export] Instance some_digits : forall p, Prec_gt_0 (Zpos p) := Pos2Z.is_pos.

Lemma float_is_unrounded : forall f x, float_of f x <-> nearest_even f x = x.
Proof.
  intros f x. split; [apply round_generic | intros <-; apply generic_format_round];
    typeclasses eauto.
Qed.

Lemma last_place_is_canonical : forall f m e,
  m <> 0 -> cexp radix2 (exponent f) (dyadic m e) = last_place f m e.
Proof.
  intros f m e nonzero. unfold cexp, FLT_exp, last_place. do 2 f_equal. apply mag_unique.
  unfold dyadic. rewrite <- F2R_Zabs. pose proof (Z.log2_nonneg (Z.abs m)).
  replace (Z.log2 (Z.abs m) + 1 + e - 1) with (Z.log2 (Z.abs m) + e) by ring.
  rewrite !power_as_dyadic by lia. split; [apply F2R_le | apply F2R_lt]; apply Z.log2_spec; lia.
Qed.

Lemma within_nearest_float : forall f m e,
  within (nearest_float f m e) (nearest_even f (dyadic m e)).
Proof.
  intros f m e. unfold nearest_float. destruct (Z.eq_dec m 0) as [->|nonzero].
  { rewrite dyadic_zero, (proj1 (float_is_unrounded f 0) (generic_format_0 _ _)).
    destruct (_ <=? _); exact within_zero. }
  rewrite <- last_place_is_canonical by exact nonzero. set (place := cexp _ _ _).
  destruct (Z.leb_spec place e) as [coarse|fine].
  - rewrite (proj1 (float_is_unrounded f _));
      [apply within_constant | now apply generic_format_F2R].
  - rewrite shifts_to_nearest by lia. replace (- (place - e)) with (e + - place) by ring.
    rewrite <- (Z.mul_1_r m) at 1. rewrite dyadic_mul, dyadic_one. apply within_constant.
Qed.

Lemma at_least_least : forall a x,
  within a x -> (dyadic (Z.max (lo a) (- hi a)) (scale a) <= Rabs x)%R.
Proof.
  intros a x [[above below] _]. apply Rabs_ge. unfold low, high in *.
  apply Z.max_case; [now right | left; rewrite dyadic_opp; lra].
Qed.

Lemma as_float_keeps : forall f a x, float_of f x -> within a x -> keeps (as_float f a) x.
Proof.
  intros f a x is_float in_a. apply tight_keeps. split; [apply in_a|].
  apply coarser_grain; [apply in_a|].
  apply multiple_of_finer with (cexp radix2 (exponent f) x); [|eexists; exact is_float].
  generalize (at_least_least a x in_a). generalize (Z.max (lo a) (- hi a)). intros least large.
  destruct (Z.ltb_spec 0 least) as [positive|_]; [|apply Z.le_max_r].
  rewrite <- last_place_is_canonical, <- (cexp_abs _ _ x) by lia.
  apply monotone_exp, mag_le; [typeclasses eauto | now apply F2R_gt_0 | exact large].
Qed.

Lemma rounding_keeps_grain : forall f g x, has_grain g x -> has_grain g (nearest_even f x).
Proof.
  intros f [g|] x; [|trivial]. intros [k ->].
  destruct (Z.le_ge_cases (cexp radix2 (exponent f) (dyadic k g)) g) as [coarse|fine].
  - exists k. now apply float_is_unrounded, generic_format_F2R.
  - apply (multiple_of_finer _ _ _ fine). now eexists.
Qed.

Lemma rounding_is_monotonic : forall f x y, (x <= y -> nearest_even f x <= nearest_even f y)%R.
Proof. intros f. apply round_le; typeclasses eauto. Qed.

Lemma rounded_is_float : forall f x, float_of f (nearest_even f x).
Proof. intros f. apply generic_format_round; typeclasses eauto. Qed.

Lemma rounded_keeps : forall f a x, within a x -> keeps (rounded f a) (nearest_even f x).
Proof.
  intros f a x [[above below] of_x]. apply as_float_keeps; [apply rounded_is_float|].
  split; [|now apply rounding_keeps_grain].
  apply (within_span _ _ _ _ _ (within_nearest_float _ _ _) (within_nearest_float _ _ _)).
  split; now apply rounding_is_monotonic.
Qed.
