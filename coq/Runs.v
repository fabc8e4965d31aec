(** How [run] behaves on a trace whose lines read earlier lines only, and the
    two ways to conclude that such a trace is [exact]. *)

From Coq Require Import ZArith Reals List Bool FunctionalExtensionality.
From Flocq Require Import Core.
From Obligen Require Import Spec.
Import ListNotations.

Definition operands (o : operation) : list operand :=
  match o with
  | Copy a | Neg a | Rint a | Floor a
  | Remainder a _ _ | AddIfNegative a _ | SubIfAtLeast a _ => [a]
  | Add a b | Sub a b | Mul a b => [a; b]
  | Fma a b c => [a; b; c]
  end.

Definition before (i : positive) (a : operand) : bool :=
  match a with Line j => Pos.ltb j i | _ => true end.

Definition line_well_formed (i : positive) (s : statement) : bool :=
  match s with
  | Input lo hi => Z.leb lo hi
  | Exact o | Rounded o => forallb (before i) (operands o)
  | _ => true
  end.

Fixpoint well_formed_from (i : positive) (t : trace) : bool :=
  match t with
  | [] => true
  | s :: rest => if line_well_formed i s then well_formed_from (Pos.succ i) rest else false
  end.

(** No input range is empty, and no operation reads a later line. *)
Definition well_formed := well_formed_from 1.

Definition equations (rnd : R -> R) (t : trace) (input : positive -> Z) (v : memory) :=
  every_line t (fun i s => v i = result rnd v (input i) s).

Lemma lines_weaken : forall t i (P Q : positive -> statement -> Prop),
  (forall j s, (i <= j)%positive -> In s t -> P j s -> Q j s) ->
  lines_from i t P -> lines_from i t Q.
Proof.
  induction t as [|s t IH]; intros i P Q weaker; simpl; [trivial|].
  intros [first rest]. split.
  - apply weaker; [apply Pos.le_refl | now left | exact first].
  - apply IH with P; [|exact rest]. intros j s' later inside.
    apply weaker; [apply Pos.lt_le_incl, Pos.le_succ_l, later | now right].
Qed.

Lemma lines_both : forall t i P Q, lines_from i t P -> lines_from i t Q ->
  lines_from i t (fun j s => P j s /\ Q j s).
Proof.
  induction t as [|s t IH]; intros i P Q; simpl; [trivial|].
  intros [p ps] [q qs]. auto.
Qed.

Lemma run_keeps_earlier_lines : forall rnd input t i v j,
  (j < i)%positive -> run_from rnd input i t v j = v j.
Proof.
  induction t as [|s t IH]; intros i v j earlier; simpl; [reflexivity|].
  rewrite IH by now apply Pos.lt_lt_succ. unfold store.
  destruct (Pos.eqb_spec j i) as [->|_]; [now elim (Pos.lt_irrefl i) | reflexivity].
Qed.

Lemma result_reads_earlier_lines : forall rnd v w i x s,
  line_well_formed i s = true -> (forall j, (j < i)%positive -> v j = w j) ->
  result rnd v x s = result rnd w x s.
Proof.
  intros rnd v w i x s formed same.
  assert (same_ideal : forall o, forallb (before i) (operands o) = true ->
                                 ideal v o = ideal w o).
  { intros o scoped.
    assert (same_value : forall a, In a (operands o) -> value v a = value w a).
    { intros a inside. apply (proj1 (forallb_forall _ _) scoped) in inside.
      destruct a; try reflexivity. now apply same, Pos.ltb_lt. }
    destruct o; cbn [ideal]; rewrite !same_value by (simpl; auto); reflexivity. }
  destruct s; cbn [result]; try rewrite (same_ideal _ formed); reflexivity.
Qed.

Lemma run_solves_its_equations : forall rnd t input,
  well_formed t = true -> equations rnd t input (run rnd t input).
Proof.
  intros rnd t input. unfold well_formed, equations, every_line, run.
  generalize 1%positive, (fun _ : positive => 0%R).
  induction t as [|s t IH]; intros i v; [easy|].
  intros [first rest]%andb_prop. split; [|now apply IH].
  transitivity (result rnd v (input i) s).
  - simpl. rewrite run_keeps_earlier_lines by apply Pos.lt_succ_diag_r.
    unfold store. now rewrite Pos.eqb_refl.
  - apply result_reads_earlier_lines with i; [exact first|].
    intros j earlier. symmetry. now apply run_keeps_earlier_lines.
Qed.

Lemma run_is_the_only_solution : forall rnd rnd' t input,
  well_formed t = true -> equations rnd' t input (run rnd t input) ->
  run rnd' t input = run rnd t input.
Proof.
  intros rnd rnd' t input. unfold well_formed, equations, every_line, run.
  generalize 1%positive, (fun _ : positive => 0%R).
  induction t as [|s t IH]; intros i v; [easy|].
  intros [first rest]%andb_prop [solved others].
  assert (same : result rnd' v (input i) s = result rnd v (input i) s).
  { rewrite result_reads_earlier_lines with (w := v) (i := i) in solved;
      [| exact first | intros j; apply run_keeps_earlier_lines].
    rewrite <- solved. simpl.
    rewrite run_keeps_earlier_lines by apply Pos.lt_succ_diag_r.
    unfold store. now rewrite Pos.eqb_refl. }
  simpl. rewrite same. now apply IH.
Qed.

Lemma some_input_is_admissible : forall t,
  well_formed t = true -> exists input, admissible t input.
Proof.
  intros t. unfold well_formed, admissible, every_line. generalize 1%positive.
  induction t as [|s t IH]; intros i; [now exists (fun _ => 0%Z)|].
  intros [first rest]%andb_prop. destruct (IH _ rest) as [input fits].
  exists (fun j => if Pos.eqb j i then match s with Input lo _ => lo | _ => 0%Z end
                   else input j).
  split.
  - rewrite Pos.eqb_refl. destruct s; trivial.
    split; [apply Z.le_refl | now apply Z.leb_le].
  - revert fits. apply lines_weaken. intros j s' later%Pos.le_succ_l _.
    destruct (Pos.eqb_spec j i) as [->|_]; [now elim (Pos.lt_irrefl i) | trivial].
Qed.

Lemma unrounded_in_every_mode : forall f mode x, Valid_rnd mode ->
  nearest_even f x = x -> round_to f mode x = x.
Proof.
  intros f mode x valid <-. apply round_generic; [exact valid|].
  apply generic_format_round; [now apply FLT_exp_valid | apply valid_rnd_N].
Qed.

Definition unrounded_line (f : format) (v : memory) (s : statement) : Prop :=
  match s with
  | Exact o | Rounded o => nearest_even f (ideal v o) = ideal v o
  | _ => True
  end.

(** It is enough to follow one run, rounded to nearest or not at all. *)
Lemma exact_from_one_run : forall f t rnd,
  well_formed t = true -> (forall x, nearest_even f x = x -> rnd x = x) ->
  (forall input, admissible t input -> let v := run rnd t input in
   every_line t (fun i s =>
     unrounded_line f v s /\ integer (v i) /\ finite f (v i) /\ holds v i s)) ->
  exact f t.
Proof.
  intros f t rnd formed faithful good. split; [now apply some_input_is_admissible|].
  intros input fits mode valid. specialize (good input fits). cbv zeta in *.
  assert (same : forall rnd', (forall x, nearest_even f x = x -> rnd' x = x) ->
                              run rnd' t input = run rnd t input).
  { intros rnd' faithful'. apply run_is_the_only_solution; [exact formed|].
    generalize (lines_both _ _ _ _ good (run_solves_its_equations rnd t input formed)).
    apply lines_weaken. intros i s _ _ [[unrounded _] ->].
    destruct s; cbn [result]; trivial; now rewrite faithful, faithful'. }
  rewrite (same no_rounding) by reflexivity.
  rewrite same by (intros x; now apply unrounded_in_every_mode).
  split; [reflexivity|]. revert good. apply lines_weaken. tauto.
Qed.

Definition claims_exactness (s : statement) : bool :=
  match s with Rounded _ => false | _ => true end.

(** What a checker establishes from the [equations] alone. [integers] says
    whether it also found every value to be an integer. *)
Definition checked (f : format) (t : trace) (integers : bool)
    (ranges : list (operand * Z * Z)) : Prop :=
  forall input v, admissible t input -> equations (nearest_even f) t input v ->
  every_line t (fun i s =>
    (integers = true -> integer (v i)) /\ finite f (v i) /\ holds v i s) /\
  forall a lo hi, In (a, lo, hi) ranges -> (IZR lo <= value v a <= IZR hi)%R.

Lemma checked_is_enclosed : forall f t integers ranges,
  well_formed t = true -> checked f t integers ranges -> enclosed f t ranges.
Proof.
  intros f t integers ranges formed good input fits.
  now apply (good input), run_solves_its_equations.
Qed.

Theorem checked_is_safe : forall f t ranges,
  well_formed t = true -> checked f t false ranges -> safe f t /\ enclosed f t ranges.
Proof.
  intros f t ranges formed good. split; [|now apply checked_is_enclosed with false].
  split; [now apply some_input_is_admissible|]. intros input fits.
  generalize (proj1 (good _ _ fits (run_solves_its_equations _ t input formed))).
  apply lines_weaken. tauto.
Qed.

Theorem checked_is_exact : forall f t ranges,
  well_formed t && forallb claims_exactness t = true ->
  checked f t true ranges -> exact f t /\ enclosed f t ranges.
Proof.
  intros f t ranges [formed plain]%andb_prop good.
  split; [|now apply checked_is_enclosed with true].
  apply exact_from_one_run with (nearest_even f); trivial. intros input fits.
  pose proof (run_solves_its_equations (nearest_even f) t input formed) as solved.
  generalize (lines_both _ _ _ _ solved (proj1 (good _ _ fits solved))).
  apply lines_weaken. intros i s _ inside (equation & whole & bounded & claim).
  apply (proj1 (forallb_forall _ _) plain) in inside.
  split; [|auto]. destruct s; try easy.
  exact (eq_trans (eq_sym equation) claim).
Qed.
