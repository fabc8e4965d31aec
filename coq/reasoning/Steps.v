(** The entry of one step: whether its ideal result rounds, and by how much. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia Lra.
From Flocq Require Import Core Div_sqrt_error.
From Obligen Require Import Spec Facts Checker Narrowing Division Meaning Ideals.
Import ListNotations.
Local Open Scope Z_scope.

Definition ideal_of (e : entry) : fact := match rounding e with Some a => a | None => known e end.

Section Step.
Variables (f : format) (given : list obligation) (lines : table).
Let of := known_of lines.

Definition line_format (e : entry) : option format :=
  let? (t, _) := step_of (code e) in format_of f t.

Definition is_float (g : format) (a : operand) : bool :=
  match (match a with Line i => let? e := PositiveMap.find i lines in line_format e | _ => None end) with
  | Some h => Pos.leb (precision h) (precision g) && (emin g <=? emin h)
  | None => false
  end || match of a with Some x => unrounded given g x | None => false end.

(** Whether [b] is an integer part of [a] that leaves a small [a] whole. *)
Definition is_integer_part (a b : operand) : bool :=
  match (match b with Line j => PositiveMap.find j lines | _ => None end) with
  | Some e =>
      match step_of (code e), rounding e with
      | Some (_, (Rint c | Trunc c)), None => same_line a c
      | Some (_, Floor c), None =>
          same_line a c && match of a with Some x => 0 <=? lo x | None => false end
      | _, _ => false
      end
  | None => false
  end.

(** The last product or the first may pass the limit, and be a float as it is even. *)
Definition exact_to_the_ends (g : format) (a b : operand) : bool :=
  match of a, of b with
  | Some x, Some y =>
      let exact z := unrounded given g (times z y) in
      let first := constant (lo x) (scale x) in let last := constant (hi x) (scale x) in
      if (if exact first then exact last else false) then
        match (let? (x, _, _) := compared x Greater first in compared x Less last) with
        | Some (inner, _, _) => exact inner
        | None => false
        end
      else false
  | _, _ => false
  end.

(** Operations that give a float, though no one certificate covers their range. *)
Definition never_rounds (g : format) (o : operation) (x : fact) : bool :=
  let scales a b := match (let? y := of b in power_of_two y) with
                    | Some _ => divisible (emin g) x && is_float g a
                    | None => false
                    end in
  match o with
  | Copy a | Neg a | Abs a | Rint a | Floor a | Trunc a => is_float g a
  | Select _ _ _ a b | Fmod a b => is_float g a && is_float g b
  | Mul a b => scales a b || scales b a || exact_to_the_ends g a b || exact_to_the_ends g b a
  | Div a b => scales a b
  | Sub a b => is_integer_part a b && is_float g a
  | _ => false
  end.

(** The entry of a step whose ideal result is within [x]; [None] if there is no such number. *)
Definition settle (s : statement) (t : type) (o : operation) (x : fact) : option entry :=
  match format_of f t with
  | Some g => if (if unrounded given g x then true else never_rounds g o x)
              then Some (Entry s x None None None)
              else let? y := rounded g x in Some (Entry s y (Some x) None None)
  | None => Some (Entry s x None None None)
  end.

(** An entry whose ideal result is now also known to be within [x]. *)
Definition improved (e : entry) (x : fact) : option entry :=
  match step_of (code e), rounding e with
  | Some (t, o), Some old =>
      let? x := meet old x in let? new := settle (code e) t o x in
      let? y := meet (known e) (known new) in Some (Entry (code e) y (rounding new) (same e) (residue e))
  | _, Some _ => Some e
  | _, None => let? y := meet (known e) x in Some (Entry (code e) y None (same e) (residue e))
  end.

(** What rounding a number within [x] may add, if a certificate says so. *)
Definition error_fact (g : format) (x : fact) : option fact :=
  let t := top x in
  if existsb (fun o => match o with Absolute h u => if t =? u then same_format g h else false
                                  | _ => false end) given
  then Some (around_zero (error_exponent g t)) else None.

(** The same, over a number that is zero or at least 2^[least] in magnitude. *)
Definition relative_fact (g : format) (least : option Z) (x : fact) : option fact :=
  let normal := match least with
                | Some e => (emin g + Zpos (precision g) <=? e) && below (emax g) x
                | None => false
                end in
  if existsb (fun o => match o with
                       | Relative h => same_format g h && divisible (emin g) x
                       | RelativeNormal h => same_format g h && normal
                       | _ => false
                       end) given
  then Some (around_zero (Zneg (precision g))) else None.

End Step.

(** * Soundness *)

Lemma float_of_wider : forall g h x, (precision h <= precision g)%positive -> emin g <= emin h ->
  float_of h x -> float_of g x.
Proof. intros g h x digits range. apply generic_inclusion_mag. unfold FLT_exp. lia. Qed.

Lemma integer_part_is_float : forall g mode x, Valid_rnd mode -> float_of g x ->
  float_of g (IZR (mode x)).
Proof.
  intros g mode x valid is_float.
  replace (IZR (mode x)) with (round radix2 (FIX_exp 0) mode x).
  - apply generic_round_generic; trivial; typeclasses eauto.
  - unfold round, scaled_mantissa, F2R. cbn. now rewrite !Rmult_1_r.
Qed.

Lemma scaled_is_float : forall g x sign e, sign = 1 \/ sign = -1 -> float_of g x ->
  multiple (emin g) (x * dyadic sign e) -> float_of g (x * dyadic sign e).
Proof.
  intros g x sign e unit float%generic_format_FLX_FLT [k on_grid].
  apply FLX_format_generic in float as [[m n] -> short]; [|apply some_digits].
  destruct (Rle_or_lt (Rabs (F2R (Float radix2 m n) * dyadic sign e))
    (bpow radix2 (emin g + Zpos (precision g))))
    as [small|large%Rlt_le].
  - apply generic_format_FLT_FIX, generic_format_FIX; [apply some_digits | exact small|].
    now exists (Float radix2 k (emin g)).
  - apply generic_format_FLT_FLX; [apply Rle_trans with (2 := large), bpow_le; lia|].
    apply generic_format_FLX.
    exists (Float radix2 (m * sign) (n + e)); [symmetry; apply dyadic_mul|].
    cbn [Fnum] in *. destruct unit as [-> | ->]; lia.
Qed.

Lemma error_fact_sound : forall given g a x, Forall certified given -> within a x ->
  if_some (fun b => within b (nearest_even g x - x) /\ within b (- (nearest_even g x - x)))
    (error_fact given g a).
Proof.
  intros given g a x proofs in_a. unfold error_fact. cbv zeta.
  destruct (existsb _ given) eqn:found; [|exact I].
  apply (some_certificate _ _ proofs) in found as ([|h u| |] & proof & covers); try discriminate.
  apply andb_prop in covers as [<-%Z.eqb_eq <-%same_format_sound].
  split; apply within_around_zero; rewrite ?Rabs_Ropp; now apply proof, at_most_top.
Qed.

Lemma relative_fact_sound : forall given g least a x, Forall certified given -> within a x ->
  (x <> 0 -> gap_value least <= Rabs x)%R ->
  bounds (relative_fact given g least a) ((nearest_even g x - x) / x).
Proof.
  intros given g least a x proofs in_a large. unfold relative_fact. cbv zeta.
  destruct (existsb _ given) eqn:found; [|exact I]. apply within_around_zero.
  destruct (Req_dec x 0) as [->|nonzero].
  { unfold Rdiv. rewrite Rinv_0, Rmult_0_r, Rabs_R0. apply bpow_ge_0. }
  assert (small : (Rabs (nearest_even g x - x) <= bpow radix2 (Zneg (precision g)) * Rabs x)%R).
  { apply (some_certificate _ _ proofs) in found as ([| |h|h] & proof & covers); try discriminate;
      apply andb_prop in covers as [<-%same_format_sound covers]; apply proof.
    - now apply divisible_sound with a.
    - destruct least as [e|]; [|discriminate].
      apply andb_prop in covers as [normal%Z.leb_le bounded].
      split; [|now apply Rlt_le, below_sound with a].
      now apply Rle_trans with (1 := bpow_le _ _ _ normal), large. }
  apply Rmult_le_reg_r with (Rabs x); [now apply Rabs_pos_lt|]. rewrite <- Rabs_mult.
  unfold Rdiv. now rewrite Rmult_assoc, Rinv_l, Rmult_1_r.
Qed.

Lemma fraction_of_float : forall g mode, Valid_rnd mode -> forall x,
  (Rabs x < / 2 -> mode x = 0%Z)%R -> float_of g x -> float_of g (x - IZR (mode x)).
Proof.
  intros g mode valid x small float.
  destruct (Z_le_gt_dec (emin g) 0) as [fine|coarse].
  - rewrite <- (Rmult_1_r (IZR _)). replace x with (x / 1)%R at 2 by field.
    apply format_REM; try typeclasses eauto; [now replace (x / 1)%R with x by field | exact float |].
    change 1%R with (bpow radix2 0). now apply generic_format_FLT_bpow.
  - apply FLT_format_generic in float as [[m e] -> _ large]; [|reflexivity]. cbn in large.
    unfold F2R. cbn [Fnum Fexp]. rewrite <- IZR_Zpower, <- mult_IZR, Zrnd_IZR by (lia || trivial).
    rewrite Rminus_diag_eq by reflexivity. apply generic_format_0.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Let of := operand_bounds truthful.

Lemma rounded_line : forall i e, true_entry v i e ->
  if_some (fun g => v i = nearest_even g (ideal_at v i)) (line_format f e).
Proof.
  intros i e truth. unfold line_format. take (entry_step truth) as [t o] step.
  generalize (value_of_step step). now destruct (format_of f t).
Qed.

Lemma is_float_sound : forall g a, is_float f given lines g a = true -> float_of g (value v a).
Proof.
  intros g a [stored|small]%orb_prop.
  - destruct a as [i|]; [|discriminate]. revert stored. take (truthful i) as e truth.
    take (rounded_line i e truth) as h rounds. intros [digits%Pos.leb_le range%Z.leb_le]%andb_prop.
    apply (float_of_wider g h _ digits range). cbn [value]. rewrite rounds. apply rounded_is_float.
  - revert small. take (of a) as x in_x. intros small.
    exact (proj2 (float_is_unrounded _ _) (unrounded_sound _ _ _ _ (certificates v) small in_x)).
Qed.

Lemma fraction_is_float : forall g a b, is_integer_part lines a b = true ->
  float_of g (value v a) -> float_of g (value v a - value v b).
Proof.
  intros g a [j|]; [|discriminate]. unfold is_integer_part. take (truthful j) as e truth.
  take (entry_step truth) as [t o] step. cbn [value].
  generalize (unrounded_value truth step). destruct (rounding e); [now destruct o|].
  intros ->; [|reflexivity].
  destruct o as [| | | | | | | |c|c|c| | | | | | | |]; try discriminate; cbn [ideal].
  - intros <-%same_line_sound. apply (fraction_of_float g _ _). intros small.
    apply Znearest_imp. now rewrite Rminus_0_r.
  - intros [<-%same_line_sound positive]%andb_prop. revert positive. take (of a) as x in_x.
    intros positive%Z.leb_le. apply (fraction_of_float g _ _). intros small%Rabs_def2.
    assert (above : (0 <= value v a)%R) by (eapply Rle_trans; [|apply in_x]; now apply F2R_ge_0).
    apply Zfloor_imp. cbn. lra.
  - intros <-%same_line_sound. apply (fraction_of_float g _ _). intros small%Rabs_def2.
    unfold Ztrunc. destruct (Rlt_bool_spec (value v a) 0);
      [apply Zceil_imp | apply Zfloor_imp]; cbn; lra.
Qed.

Lemma exact_to_the_ends_sound : forall g a b, exact_to_the_ends given lines g a b = true ->
  float_of g (value v a * value v b).
Proof.
  intros g a b. unfold exact_to_the_ends. take (of a) as x in_x. take (of b) as y in_y. cbv zeta.
  assert (exact : forall z, within z (value v a) -> unrounded given g (times z y) = true ->
                            float_of g (value v a * value v b)).
  { intros z in_z small. apply float_is_unrounded, (unrounded_sound _ _ _ _ (certificates v) small).
    now apply within_times. }
  pose proof (within_constant (lo x) (scale x)) as in_first.
  pose proof (within_constant (hi x) (scale x)) as in_last.
  destruct (unrounded given g (times (constant (lo x) _) y)) eqn:at_first; [|discriminate].
  destruct (unrounded given g (times (constant (hi x) _) y)) eqn:at_last; [|discriminate].
  destruct (proj1 in_x) as [[above|is_first] [below|is_last]].
  - take (compared_keeps _ Greater _ _ _ in_x in_first above) as [[later ?] ?] [in_later _].
    take (compared_keeps _ Less _ _ _ in_later in_last below) as [[inner ?] ?] [in_inner _].
    now apply exact.
  - intros _. apply exact with (2 := at_last). now rewrite is_last.
  - intros _. apply exact with (2 := at_first). now rewrite <- is_first.
  - intros _. apply exact with (2 := at_last). now rewrite is_last.
Qed.

Lemma never_rounds_sound : forall g o x, within x (ideal v o) ->
  never_rounds f given lines g o x = true -> float_of g (ideal v o).
Proof.
  intros g o x in_x.
  assert (scales : forall a b, never_rounds f given lines g (Div a b) x = true ->
    (forall sign e, sign = 1 \/ sign = -1 -> value v b = dyadic sign e ->
       exists e', ideal v o = (value v a * dyadic sign e')%R) -> float_of g (ideal v o)).
  { intros a b. unfold never_rounds. take (of b) as y in_y.
    take (power_of_two_sound _ _ in_y) as [sign e] [unit is_b].
    intros [on_grid%(fun coarse => divisible_sound _ _ _ coarse in_x)
      float%is_float_sound]%andb_prop shape.
    destruct (shape sign e unit is_b) as [e' same]. rewrite same in *. now apply scaled_is_float. }
  destruct o as [a|a|a| |a b|a b|a b| |a|a|a| | |a b| | |c r d a b| |]; try discriminate;
    cbn [ideal] in *.
  - apply is_float_sound.
  - intros float%is_float_sound. now apply generic_format_opp.
  - intros float%is_float_sound. now apply generic_format_abs.
  - intros [part float%is_float_sound]%andb_prop. now apply fraction_is_float.
  - intros [[[scaled|scaled]%orb_prop|ends]%orb_prop|ends]%orb_prop.
    1, 2: apply (scales _ _ scaled); intros sign e _ ->; exists e; ring.
    + now apply exact_to_the_ends_sound.
    + rewrite Rmult_comm. now apply exact_to_the_ends_sound.
  - intros scaled. apply (scales _ _ scaled). intros sign e one%(inverse_of_power sign e) ->.
    exists (- e).
    unfold Rdiv. f_equal.
    assert (nonzero : dyadic sign e <> 0%R) by (intros same; rewrite same in one; lra).
    apply Rmult_eq_reg_l with (2 := nonzero). now rewrite Rinv_r.
  - intros float%is_float_sound. now apply (integer_part_is_float _ _ _ _).
  - intros float%is_float_sound. now apply (integer_part_is_float _ _ _ _).
  - intros float%is_float_sound. now apply (integer_part_is_float _ _ _ _).
  - intros [first%is_float_sound second%is_float_sound]%andb_prop. rewrite Rmult_comm.
    apply format_REM_ZR; trivial; typeclasses eauto.
  - intros [first%is_float_sound second%is_float_sound]%andb_prop. now destruct (related _ _ _).
Qed.

Lemma settle_sound : forall i t o x, computes v i t o -> within x (ideal_at v i) ->
  surely (true_entry v i) (settle f given lines (code_at v i) t o x).
Proof.
  intros i t o x step in_x.
  assert (no_ends : forall l h, code_at v i <> InputBetween l h)
    by (intros l h same; unfold computes in step; now rewrite same in step).
  assert (kept : v i = ideal_at v i -> true_entry v i (Entry (code_at v i) x None None None)).
  { intros same. split; cbn; trivial; [now rewrite same | now intros l h ?%no_ends]. }
  unfold settle. generalize (value_of_step step).
  destruct (format_of f t) as [g|]; [intros rounds | exact kept].
  destruct (unrounded given g x) eqn:small; [|destruct (never_rounds _ _ _ _ _ _) eqn:float].
  - apply kept. rewrite rounds. exact (unrounded_sound _ _ _ _ (certificates v) small in_x).
  - apply kept. rewrite rounds. rewrite (ideal_of_step step) in *.
    now apply float_is_unrounded, never_rounds_sound with x.
  - take (rounded_keeps g _ _ in_x) as y in_y.
    split; cbn; trivial; [now rewrite rounds | now intros l h ?%no_ends].
Qed.

Lemma improved_sound : forall i e x, true_entry v i e -> within x (ideal_at v i) ->
  surely (true_entry v i) (improved f given lines e x).
Proof.
  intros i e x truth in_x. unfold improved.
  generalize (entry_step truth), (true_rounding truth), (fun a => with_known v i e a truth).
  destruct (rounding e) as [old|]; intros step in_old narrowed.
  - destruct (step_of (code e)) as [[t o]|]; [|exact truth].
    take (meet_keeps _ _ _ in_old in_x) as y in_y. rewrite (true_code truth) at 1.
    take (settle_sound i t o y step in_y) as new settled.
    take (meet_keeps _ _ _ (true_known truth) (true_known settled)) as z in_z.
    split; [apply truth | exact in_z | apply settled | apply truth ..].
  - rewrite <- in_old in in_x. take (meet_keeps _ _ _ (true_known truth) in_x) as y in_y%narrowed.
    now destruct (step_of (code e)) as [[t o]|].
Qed.

End Soundness.
