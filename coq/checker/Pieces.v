(** The checker for a trace whose ranges are all Gappa's.

    The trace is cut into pieces, such as the steps that give one unknown of a triangular
    system, and Gappa bounds each. This checks that the pieces are the trace, and that each
    assumes only ranges that are already known. It does no arithmetic on ranges. *)

From Coq Require Import ZArith Reals List Bool FMapPositive.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Runs Checker Formulas.
Import ListNotations.
Local Open Scope Z_scope.

(** * The checker *)

Definition ranges := PositiveMap.t (Z * Z).

Definition inside (known : ranges) (a : operand) (l h : Z) : bool :=
  match a with
  | Line i => match PositiveMap.find i known with
              | Some (l', h') => (l <=? l') && (h' <=? h)
              | None => false
              end
  | Dyadic _ _ => false
  end.

Definition is_leaf (known : ranges) (e : formula) (a : operand) : bool :=
  match e, a with
  | Between l h, _ => inside known a l h
  | Number z, Dyadic m 0 => m =? z
  | _, _ => false
  end.

Definition is_product (known : ranges) (e : formula) (a b : operand) : bool :=
  match e with
  | Times x y => is_leaf known x a && is_leaf known y b
  | Square l h => same_line a b && inside known a l h
  | _ => false
  end.

Section Follow.
Variables (steps : PositiveMap.t operation) (range : Z * Z).

(** Matches [e] with the steps that give [a], and notes that each is in [range].
    [small] says whether that is known of every value of [e]. *)
Fixpoint follow (e : formula) (small : bool) (a : operand) (known : ranges) : option ranges :=
  if is_leaf known e a then Some known else
  match a, small with
  | Line i, true =>
      let? o := PositiveMap.find i steps in
      let? known :=
        match o, e with
        | Copy a, Same x | Neg a, Opposite x => follow x true a known
        | Add a b, Plus x y | Sub a b, Minus x y =>
            let? known := follow x (vanishes y) a known in follow y (vanishes x) b known
        | Fma a b c, Plus x y =>
            if is_product known x a b then follow y (vanishes x) c known else None
        | Mul a b, _ => if is_product known e a b then Some known else None
        | _, _ => None
        end in
      Some (PositiveMap.add i range known)
  | _, _ => None
  end.

End Follow.

(** Each piece comes with the line of its result. *)
Fixpoint follow_all steps (pieces : list (positive * piece)) (known : ranges) : option ranges :=
  match pieces with
  | [] => Some known
  | (i, p) :: rest =>
      let largest := Z.max (- least p) (most p) in
      let? known := follow steps (- largest, largest) (computes p) true (Line i) known in
      follow_all steps rest (PositiveMap.add i (least p, most p) known)
  end.

(** The steps of a trace, and the ranges of its inputs. *)
Fixpoint sorted_from (i : positive) (t : trace) (steps : PositiveMap.t operation) known :=
  match t with
  | [] => (steps, known)
  | Input l h :: rest => sorted_from (Pos.succ i) rest steps (PositiveMap.add i (l, h) known)
  | Exact _ o :: rest => sorted_from (Pos.succ i) rest (PositiveMap.add i o steps) known
  | _ :: rest => sorted_from (Pos.succ i) rest steps known
  end.

Definition line_fits (l h : Z) (known : ranges) (i : positive) (s : statement) : bool :=
  match s with
  | Input _ _ | Exact Default (Copy _ | Neg _ | Add _ _ | Sub _ _ | Mul _ _ | Fma _ _ _) =>
      inside known (Line i) l h
  | Assert (InRange a l h) => inside known a l h
  | _ => false
  end.

Fixpoint all_from (test : positive -> statement -> bool) (i : positive) (t : trace) : bool :=
  match t with
  | [] => true
  | s :: rest => if test i s then all_from test (Pos.succ i) rest else false
  end.

Definition check_pieces (f : format) (t : trace) pieces (wanted : list (operand * Z * Z)) : bool :=
  let limit := 2 ^ Zpos (precision f) in
  let (steps, inputs) := sorted_from 1 t (PositiveMap.empty _) (PositiveMap.empty _) in
  match follow_all steps pieces inputs with
  | Some known => all_from (line_fits (- limit) limit known) 1 t &&
                  forallb (fun '(a, l, h) => inside known a l h) wanted
  | None => false
  end.

(** * Soundness, in the run that never rounds *)

Local Open Scope R_scope.

Section OneRun.
Variable v : memory.

Definition true_ranges (known : ranges) : Prop :=
  forall i l h, PositiveMap.find i known = Some (l, h) -> integer (v i) /\ IZR l <= v i <= IZR h.

Definition true_steps (steps : PositiveMap.t operation) : Prop :=
  forall i o, PositiveMap.find i steps = Some o -> v i = ideal v o.

Lemma true_ranges_add : forall known i l h, true_ranges known ->
  integer (v i) -> IZR l <= v i <= IZR h -> true_ranges (PositiveMap.add i (l, h) known).
Proof.
  intros known i l h old whole fits j l' h'. rewrite PositiveMapAdditionalFacts.gsspec.
  destruct (PositiveMap.E.eq_dec j i) as [->|_]; [now intros [= <- <-] | apply old].
Qed.

Lemma inside_sound : forall known a l h, true_ranges known -> inside known a l h = true ->
  integer (value v a) /\ IZR l <= value v a <= IZR h.
Proof.
  intros known [i|] l h truthful; [cbn|discriminate].
  destruct (PositiveMap.find i known) as [[l' h']|] eqn:found; [|discriminate].
  intros [lower%Z.leb_le%IZR_le upper%Z.leb_le%IZR_le]%andb_prop.
  destruct (truthful _ _ _ found) as (whole & above & below). eauto using Rle_trans.
Qed.

Definition gives (e : formula) (x : R) : Prop := integer x /\ reaches e x.

Lemma gives_steps : forall a b x y, gives a x -> gives b y ->
  gives (Opposite a) (- x) /\ gives (Plus a b) (x + y) /\
  gives (Minus a b) (x - y) /\ gives (Times a b) (x * y).
Proof.
  intros a b x y [[m ->] of_a] [[n ->] of_b]. repeat split; cbn; eauto; eexists; symmetry;
    [apply opp_IZR | apply plus_IZR | apply minus_IZR | apply mult_IZR].
Qed.

Lemma is_leaf_sound : forall known e a,
  true_ranges known -> is_leaf known e a = true -> gives e (value v a).
Proof.
  intros known e a truthful. destruct e; try discriminate; [now apply inside_sound|].
  destruct a as [|m []]; try discriminate. intros ->%Z.eqb_eq.
  split; [exists z|]; apply dyadic_integer.
Qed.

Lemma is_product_sound : forall known e a b,
  true_ranges known -> is_product known e a b = true -> gives e (value v a * value v b).
Proof.
  intros known e a b truthful. destruct e; try discriminate; intros [first second]%andb_prop.
  - apply same_line_sound in first as <-. apply inside_sound in second as [[m whole] ?]; trivial.
    split; [exists (m * m)%Z; now rewrite mult_IZR, whole | cbn; eauto].
  - apply gives_steps; now apply is_leaf_sound with known.
Qed.

Notation followed e x := (if_some (fun after => gives e x /\ true_ranges after)).

Lemma follow_sound : forall steps largest, true_steps steps -> forall e small a known,
  true_ranges known -> (small = true -> at_most largest e) ->
  followed e (value v a) (follow steps (- largest, largest)%Z e small a known).
Proof.
  intros steps largest the_steps.
  induction e as [l h|l h|n|x IH|x IH|x IHx y IHy|x IHx y IHy|x IHx y IHy];
    intros small result known truthful bound; cbn [follow];
    (destruct (is_leaf known _ result) eqn:leaf; [split; eauto using is_leaf_sound | clear leaf]);
    (destruct result as [i|], small; try exact I); specialize (bound eq_refl);
    (destruct (PositiveMap.find i steps) as [o|] eqn:found; [apply the_steps in found | exact I]).
  (* Once the operands match, the step is a value of the formula, and so is in range. *)
  all: match goal with |- if_some ?P _ => apply (if_some_then (P := P)) end;
    [| intros after [[whole reached] old]; split; [now split|];
       apply true_ranges_add; trivial; rewrite opp_IZR; now apply Rabs_le_inv, bound].
  all: cbn [value]; rewrite found; destruct o; try exact I; cbn [ideal].
  all: try (destruct (is_product known _ a b) eqn:product; [|exact I];
            apply (is_product_sound _ _ _ _ truthful) in product; try now split).
  - exact (IH true a known truthful (fun _ => bound)).
  - assert (smaller : at_most largest x).
    { intros z reached. rewrite <- Rabs_Ropp. apply bound. now exists z. }
    take (IH true a known truthful (fun _ => smaller)) as after [of_x true_after].
    split; [now apply (gives_steps x x _ _ of_x of_x) | exact true_after].
  - destruct (terms_are_smaller _ _ _ (or_introl bound)) as [left right].
    take (IHx _ a known truthful left) as between [of_x true_between].
    take (IHy _ b between true_between right) as after [of_y true_after].
    split; [now apply gives_steps | exact true_after].
  - destruct (terms_are_smaller _ _ _ (or_introl bound)) as [_ right].
    take (IHy _ c known truthful right) as after [of_y true_after].
    split; [now apply gives_steps | exact true_after].
  - destruct (terms_are_smaller _ _ _ (or_intror bound)) as [left right].
    take (IHx _ a known truthful left) as between [of_x true_between].
    take (IHy _ b between true_between right) as after [of_y true_after].
    split; [now apply gives_steps | exact true_after].
Qed.

Lemma follow_all_sound : forall steps, true_steps steps -> forall pieces known,
  true_ranges known -> if_some true_ranges (follow_all steps pieces known).
Proof.
  intros steps the_steps. induction pieces as [|[i p] pieces IH]; intros known truthful; [easy|].
  cbn [follow_all]. cbv zeta.
  take (follow_sound steps _ the_steps _ true (Line i) known truthful (fun _ => piece_is_at_most p))
    as after [[whole reached] true_after].
  now apply IH, true_ranges_add, piece_is_bounded.
Qed.

Lemma sorted_from_sound : forall f input t i steps known,
  lines_from i t (fun j s => match s with
                             | Input l h => (l <= input j <= h)%Z | _ => True end /\
                             v j = result no_rounding f v (input j) s) ->
  true_steps steps -> true_ranges known ->
  true_steps (fst (sorted_from i t steps known)) /\ true_ranges (snd (sorted_from i t steps known)).
Proof.
  intros f input. induction t as [|s t IH]; intros i steps known; [now split|].
  intros [[fits solved] rest] the_steps truthful.
  destruct s as [l h| |type o| |]; apply IH; trivial.
  - apply true_ranges_add; trivial; rewrite solved; [now eexists | split; now apply IZR_le].
  - intros j o'. rewrite PositiveMapAdditionalFacts.gsspec.
    destruct (PositiveMap.E.eq_dec j i) as [->|_]; [intros [= <-] | apply the_steps].
    rewrite solved. cbn. now destruct (format_of f type).
Qed.

Lemma line_fits_sound : forall f known i x s,
  certified (Unrounded f 0) -> (Zpos (precision f) < emax f)%Z -> true_ranges known ->
  v i = result no_rounding f v x s ->
  line_fits (- 2 ^ Zpos (precision f)) (2 ^ Zpos (precision f)) known i s = true ->
  unrounded_line f v s /\ integer (v i) /\ holds f v i s.
Proof.
  intros f known i x s unrounded room truthful solved.
  assert (small : inside known (Line i) (- 2 ^ Zpos (precision f))
                                        (2 ^ Zpos (precision f)) = true ->
                  integer (v i) /\ finite f (v i) /\ nearest_even f (v i) = v i).
  { intros [[m whole] fits]%(inside_sound _ _ _ _ truthful).
    rewrite opp_IZR, (IZR_Zpower radix2) in fits by easy. apply Rabs_le in fits.
    repeat split; [now exists m | now apply Rle_lt_trans with (1 := fits), bpow_lt|].
    apply unrounded; [exists m; now rewrite dyadic_integer | exact fits]. }
  destruct s as [l h| |[] o| |[a l h| |]]; try discriminate.
  - now intros (? & ? & _)%small.
  - cbn in solved. unfold no_rounding in solved. cbn [unrounded_line holds format_of].
    rewrite <- solved. destruct o; try discriminate; now intros (? & ? & ?)%small.
  - intros [_ ?]%(inside_sound _ _ _ _ truthful). repeat split; try easy. now exists 0%Z.
Qed.

End OneRun.

Lemma all_from_sound : forall test t i,
  all_from test i t = true -> lines_from i t (fun j s => test j s = true).
Proof.
  intros test. induction t as [|s t IH]; intros i; [easy|].
  intros [first rest]%andb_prop. split; auto.
Qed.

Lemma check_pieces_sound : forall f t pieces wanted input, let v := run no_rounding f t input in
  certified (Unrounded f 0) -> (Zpos (precision f) < emax f)%Z -> well_formed t = true ->
  check_pieces f t pieces wanted = true -> admissible t input ->
  every_line t (fun i s => unrounded_line f v s /\ integer (v i) /\ holds f v i s) /\
  forall a l h, In (a, l, h) wanted -> IZR l <= value v a <= IZR h.
Proof.
  intros f t pieces wanted input v unrounded room formed accepted fits. revert accepted.
  pose proof (run_solves_its_equations no_rounding f t input formed) as solved. fold v in solved.
  destruct (sorted_from_sound v f input t 1 (PositiveMap.empty _) (PositiveMap.empty _))
    as [the_steps inputs]; try (intros i; now rewrite PositiveMap.gempty).
  { generalize (lines_both _ _ _ _ fits solved). apply lines_weaken. now intros j [] _. }
  unfold check_pieces. cbv zeta. destruct (sorted_from _ _ _ _) as [steps start].
  take (follow_all_sound v steps the_steps pieces start inputs) as known truthful.
  intros [lines%all_from_sound enclosed]%andb_prop. split.
  - generalize (lines_both _ _ _ _ solved lines). apply lines_weaken.
    intros i s _ [equation passes]. now apply line_fits_sound with known (input i).
  - intros a l h listed. apply (proj1 (forallb_forall _ _) enclosed) in listed.
    now apply inside_sound with known.
Qed.

Theorem pieces_are_exact : forall f t pieces wanted, certified (Unrounded f 0) ->
  (Zpos (precision f) <? emax f)%Z && well_formed t && allows [] t &&
  check_pieces f t pieces wanted = true ->
  exact f t /\ enclosed f t wanted.
Proof.
  intros f t pieces wanted unrounded
    [[[room%Z.ltb_lt formed]%andb_prop inhabited]%andb_prop accepted]%andb_prop.
  pose proof (fun input =>
    check_pieces_sound f t pieces wanted input unrounded room formed accepted) as good.
  assert (is_exact : exact f t).
  { apply exact_from_one_run with no_rounding []; try easy. intros input fits. now apply good. }
  split; [exact is_exact|]. intros input fits.
  destruct (proj2 is_exact input fits ZnearestE (valid_rnd_N _)) as [same _].
  unfold nearest_even. rewrite same. now apply good.
Qed.
