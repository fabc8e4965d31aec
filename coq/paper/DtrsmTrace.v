(** The trace that DTRSM's loops leave, and why its lines are the values of
    [PaperSpec.dtrsm]. A case compares [dtrsm_trace] with what was recorded, by
    computation, so nothing in this file has to be trusted. *)

From Coq Require Import ZArith Reals List Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec Runs PaperSpec.
Import ListNotations.
Local Open Scope Z_scope.

(** The right-hand side comes first, then A above its diagonal, by columns. *)
Definition triangle (j : nat) : Z := let j := Z.of_nat j in Z.div2 (j * (j - 1)).
Definition b_line (i : nat) : positive := Pos.of_succ_nat i.
Definition a_line (n i j : nat) : positive := Z.to_pos (Z.of_nat n + triangle j + Z.of_nat i + 1).

Definition after (next : positive) (t : trace) : positive :=
  fold_left (fun i _ => Pos.succ i) t next.

(** The steps of one row, written from line [next], and the line of its result. *)
Fixpoint trace_row (n : nat) (y : positive) (i j : nat) (xs : list positive) (next : positive) :=
  match xs with
  | [] => ([], y)
  | x :: rest =>
      let later := trace_row n (Pos.succ next) i (S j) rest (Pos.succ (Pos.succ next)) in
      (Exact Default (Mul (Line (a_line n i j)) (Line x))
         :: Exact Default (Sub (Line y) (Line next)) :: fst later, snd later)
  end.

Fixpoint trace_rows (n i rows : nat) (next : positive) : trace * list positive :=
  match rows with
  | O => ([], [])
  | S rows =>
      let below := trace_rows n (S i) rows next in
      let row := trace_row n (b_line i) i (S i) (snd below) (after next (fst below)) in
      (fst below ++ fst row, snd row :: snd below)
  end.

Definition input_count (n : nat) : nat := Z.to_nat (Z.of_nat n + triangle n).
Definition dtrsm_inputs (n : nat) (p : Z) : trace := repeat (Input 0 (p - 1)) (input_count n).
Definition first_step (n : nat) : positive := Pos.of_succ_nat (input_count n).
Definition dtrsm_steps (n : nat) : trace := fst (trace_rows n 0 n (first_step n)).
Definition dtrsm_trace (n : nat) (p : Z) : trace := dtrsm_inputs n p ++ dtrsm_steps n.

Lemma triangle_next : forall j, triangle (S j) = triangle j + Z.of_nat j.
Proof.
  intros j. unfold triangle. rewrite !Z.div2_div, <- Z.div_add by easy. f_equal. lia.
Qed.

Lemma triangle_grows : forall j n, (j <= n)%nat -> 0 <= triangle j <= triangle n.
Proof.
  intros j n. induction 1 as [|n _ IH]; [|rewrite triangle_next; lia].
  induction j as [|j IH]; [easy | rewrite triangle_next; lia].
Qed.

Lemma a_line_is_an_input : forall n i j, (i < j < n)%nat ->
  Zpos (a_line n i j) = Z.of_nat n + triangle j + Z.of_nat i + 1 /\
  (a_line n i j < first_step n)%positive.
Proof.
  intros n i j inside. generalize (triangle_grows j n), (triangle_grows (S j) n).
  rewrite triangle_next. unfold a_line, first_step, input_count. lia.
Qed.

Lemma b_line_is_an_input : forall n i, (i < n)%nat -> (b_line i < first_step n)%positive.
Proof.
  intros n i inside. generalize (triangle_grows n n). unfold b_line, first_step, input_count. lia.
Qed.

Lemma lines_of_append : forall P t u i,
  lines_from i (t ++ u) P <-> lines_from i t P /\ lines_from (after i t) u P.
Proof. induction t as [|s t IH]; intros u i; cbn; [|rewrite IH; unfold after]; tauto. Qed.

Lemma lines_of_dtrsm : forall P n p, every_line (dtrsm_trace n p) P <->
  (forall l, (l < first_step n)%positive -> P l (Input 0 (p - 1))) /\
  lines_from (first_step n) (dtrsm_steps n) P.
Proof.
  intros P n p. unfold dtrsm_trace, dtrsm_inputs, first_step, every_line.
  generalize (dtrsm_steps n), (Input 0 (p - 1)).
  induction (input_count n) as [|count IH]; intros steps s.
  - split; [|easy]. split; [intros l; now destruct l | assumption].
  - cbn [repeat]. rewrite repeat_cons, <- app_assoc, IH. cbn [app lines_from Pos.of_succ_nat].
    setoid_rewrite Pos.lt_succ_r. setoid_rewrite Pos.le_lteq. intuition (subst; auto).
Qed.

Section Link.
Variables (f : format) (n offset : nat) (A : nat -> nat -> Z) (input : positive -> Z) (v : memory).
Variables (Q : R -> Prop) (otherwise : Prop).
Hypothesis matrix : forall i j, (i < j < n)%nat ->
  v (a_line n i j) = IZR (A (i + offset) (j + offset))%nat.

Let follows l s := v l = result no_rounding f v (input l) s.
Let stores l z := v l = IZR z.
Definition step_satisfies l s :=
  match s with Exact Default (Mul _ _ | Sub _ _) => Q (v l) | _ => otherwise end.

Lemma row_link : forall i lines xs, Forall2 stores lines xs ->
  forall j line y next, stores line y -> (i < j)%nat -> (j + length lines = n)%nat ->
  let row := trace_row n line i j lines next in
  lines_from next (fst row) follows ->
  stores (snd row) (subtract_products integers A y (i + offset) (j + offset) xs) /\
  (lines_from next (fst row) step_satisfies <->
   row_values (fun z => Q (IZR z)) A y (i + offset) (j + offset) xs).
Proof.
  intros i. induction 1 as [|l x lines xs is_x _ IH]; intros j line y next is_y right_of size.
  - easy.
  - cbn in *. intros (product & difference & rest). unfold follows in product, difference.
    cbn in product, difference. unfold no_rounding in product, difference.
    rewrite matrix, is_x, <- mult_IZR in product by lia.
    rewrite is_y, product, <- minus_IZR in difference.
    apply (IH (S j) _ _ _ difference) in rest as [last values]; [|lia ..].
    split; [exact last|]. rewrite product, difference. cbn in values. tauto.
Qed.

Lemma rows_link : forall next bs i, (i + length bs = n)%nat ->
  Forall2 stores (map b_line (seq i (length bs))) bs ->
  let rows := trace_rows n i (length bs) next in
  lines_from next (fst rows) follows ->
  length (snd rows) = length bs /\
  Forall2 stores (snd rows) (dtrsm integers A (i + offset) bs) /\
  (lines_from next (fst rows) step_satisfies <->
   dtrsm_values (fun z => Q (IZR z)) A (i + offset) bs).
Proof.
  intros next. induction bs as [|b bs IH]; intros i size right_side; cbn in *.
  - now repeat split.
  - inversion_clear right_side as [|? ? ? ? is_b others].
    rewrite !lines_of_append. intros [below row].
    apply IH in below as (count & solved & values); [|lia | exact others].
    apply (row_link i _ _ solved (S i) _ b _ is_b) in row as [last row_values]; [|lia ..].
    cbn in *. split; [now f_equal|]. split; [now constructor | tauto].
Qed.

End Link.

Lemma Forall2_over_indices : forall (P : positive -> Z -> Prop) bs i,
  (forall k, (k < length bs)%nat -> P (b_line (k + i)) (nth k bs 0)) ->
  Forall2 P (map b_line (seq i (length bs))) bs.
Proof.
  induction bs as [|b bs IH]; intros i each; constructor.
  - apply (each O), Nat.lt_0_succ.
  - apply IH. intros k inside%Nat.succ_lt_mono. rewrite Nat.add_succ_r. now apply (each (S k)).
Qed.

(** In the run that never rounds, the steps are the model's values. *)
Theorem steps_are_values : forall f Q otherwise p A offset bs input, let n := length bs in
  well_formed (dtrsm_trace n p) = true ->
  (forall i, (i < n)%nat -> input (b_line i) = nth i bs 0) ->
  (forall i j, (i < j < n)%nat -> input (a_line n i j) = A (i + offset) (j + offset))%nat ->
  lines_from (first_step n) (dtrsm_steps n)
    (step_satisfies (run no_rounding f (dtrsm_trace n p) input) Q otherwise) <->
  dtrsm_values (fun z => Q (IZR z)) A offset bs.
Proof.
  intros f Q otherwise p A offset bs input n formed right_side matrix.
  apply (run_solves_its_equations no_rounding f _ input), lines_of_dtrsm in formed as [read steps].
  refine (proj2 (proj2 (rows_link f n offset A input _ Q otherwise _ _ bs 0 eq_refl _ steps))).
  - intros i j inside. rewrite <- matrix by exact inside. now apply read, a_line_is_an_input.
  - apply Forall2_over_indices. intros k inside. rewrite Nat.add_0_r, <- right_side by exact inside.
    now apply read, b_line_is_an_input.
Qed.

Fixpoint packed_entry (A : nat -> nat -> Z) (columns : nat) (k : Z) : Z :=
  match columns with
  | O => A O O
  | S j => if triangle j <=? k then A (Z.to_nat (k - triangle j)) j else packed_entry A j k
  end.

Lemma packed_entry_at : forall A n i j, (i < j < n)%nat ->
  packed_entry A n (triangle j + Z.of_nat i) = A i j.
Proof.
  intros A n i j. induction n as [|n IH]; [lia|]. intros inside. cbn [packed_entry].
  generalize (triangle_grows (S j) n). rewrite triangle_next. intros grows.
  destruct (Z.leb_spec (triangle n) (triangle j + Z.of_nat i)), (Nat.eq_dec j n) as [->|];
    [f_equal | | | apply IH]; lia.
Qed.

Theorem exact_trace_never_rounds : forall f n p t, exact f t -> t = dtrsm_trace n p ->
  well_formed t = true -> dtrsm_never_rounds f (Z.of_nat n) p.
Proof.
  intros f n p t [_ all_exact] -> formed A offset bs entries right_side <-%Nat2Z.inj.
  set (n := length bs) in *. set (block i j := A (i + offset)%nat (j + offset)%nat).
  set (input l := if Zpos l <=? Z.of_nat n then nth (Nat.pred (Pos.to_nat l)) bs 0
                  else packed_entry block n (Zpos l - Z.of_nat n - 1)).
  assert (fits_input : admissible (dtrsm_trace n p) input).
  { assert (each : forall l, residue p (input l)).
    { intros l. unfold input. destruct (Z.leb_spec (Zpos l) (Z.of_nat n)).
      - apply Forall_nth; [exact right_side | lia].
      - generalize (Zpos l - Z.of_nat n - 1). intros k. generalize n. intros columns.
        induction columns; cbn; [|destruct (_ <=? _); trivial]; apply entries. }
    apply lines_of_dtrsm. split; [intros l _; apply each|].
    assert (row : forall xs y i j next P, (forall l o, P l (Exact Default o) : Prop) ->
                  lines_from next (fst (trace_row n y i j xs next)) P)
      by (induction xs; cbn; auto).
    assert (rows : forall next P, (forall l o, P l (Exact Default o) : Prop) ->
                   forall count i, lines_from next (fst (trace_rows n i count next)) P).
    { induction count; intros i; [exact I|]. apply lines_of_append. auto. }
    now apply rows. }
  destruct (all_exact input fits_input ZnearestE _) as [same claims].
  pose proof (run_solves_its_equations nearest_even f _ input formed) as solved.
  apply (steps_are_values f (representable f) True p A offset bs input formed).
  - intros i inside. unfold input, b_line.
    rewrite (proj2 (Z.leb_le _ _)) by lia. f_equal. lia.
  - intros i j inside. unfold input. fold n. destruct (a_line_is_an_input n i j inside) as [-> _].
    pose proof (triangle_grows j j). rewrite (proj2 (Z.leb_gt _ _)) by lia.
    etransitivity; [|exact (packed_entry_at block n i j inside)]. f_equal. lia.
  - fold n. rewrite <- same.
    generalize (proj2 (proj1 (lines_of_dtrsm _ _ _) (lines_both _ _ _ _ solved claims))).
    apply lines_weaken. intros l [| |[] o| |] _; try easy.
    intros (equation & _ & [bounded _] & unrounded).
    assert (fit : representable f (run nearest_even f (dtrsm_trace n p) input l)).
    { split; [|exact bounded]. etransitivity; [|exact (eq_sym equation)].
      exact (f_equal (nearest_even f) unrounded). }
    now destruct o.
Qed.
