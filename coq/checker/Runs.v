(** How [run] behaves on a trace whose lines read earlier lines only, and the
    two ways to conclude that such a trace is [exact]. *)

From Coq Require Import ZArith Reals List Bool FMapPositive.
From Flocq Require Import Core Operations.
From Obligen Require Import Spec.
Import ListNotations.

(** * Lines *)

Lemma lines_weaken : forall t i (P Q : positive -> statement -> Prop),
  (forall j s, In s t -> P j s -> Q j s) -> lines_from i t P -> lines_from i t Q.
Proof.
  induction t as [|s t IH]; intros i P Q weaker; cbn; [trivial|].
  intros [first rest]. split; [apply weaker; [now left | exact first]|].
  apply IH with P; [|exact rest]. intros j s' inside. apply weaker. now right.
Qed.

Lemma lines_both : forall t i P Q, lines_from i t P -> lines_from i t Q ->
  lines_from i t (fun j s => P j s /\ Q j s).
Proof.
  induction t as [|s t IH]; intros i P Q; cbn; [trivial|]. intros [p ps] [q qs]. auto.
Qed.

(** * A run is the only solution of its equations *)

Definition operands (o : operation) : list operand :=
  match o with
  | Copy a | Neg a | Abs a | Rint a | Floor a | Trunc a | Sqrt a => [a]
  | Add a b | Sub a b | Mul a b | Div a b | Mod a b | Bmod a b | Fmod a b
  | AddIfNegative a b | SubIfAtLeast a b => [a; b]
  | Fma a b c => [a; b; c]
  | Select a _ b yes no => [a; b; yes; no]
  | Sum terms => concat terms
  end.

Definition before (i : positive) (a : operand) : bool :=
  match a with Line j => Pos.ltb j i | _ => true end.

Definition line_well_formed (i : positive) (s : statement) : bool :=
  match s with Exact _ o | Rounded _ o => forallb (before i) (operands o) | _ => true end.

Fixpoint well_formed_from (i : positive) (t : trace) : bool :=
  match t with
  | [] => true
  | s :: rest => if line_well_formed i s then well_formed_from (Pos.succ i) rest else false
  end.

(** No operation reads a later line. *)
Definition well_formed := well_formed_from 1.

Definition equations rnd (f : format) (t : trace) (input : positive -> Z) (v : memory) :=
  every_line t (fun i s => v i = result rnd f v (input i) s).

Lemma run_keeps_earlier_lines : forall rnd f input t i v j,
  (j < i)%positive -> run_from rnd f input i t v j = v j.
Proof.
  induction t as [|s t IH]; intros i v j earlier; cbn [run_from]; [reflexivity|].
  rewrite IH by now apply Pos.lt_lt_succ. unfold store.
  destruct (Pos.eqb_spec j i) as [->|_]; [now elim (Pos.lt_irrefl i) | reflexivity].
Qed.

Lemma polynomial_reads_its_operands : forall v w p,
  (forall a, In a (concat p) -> value v a = value w a) ->
  polynomial_value v p = polynomial_value w p.
Proof.
  unfold polynomial_value. induction p as [|term p IH]; cbn; intros same; [reflexivity|].
  f_equal; [|apply IH; auto using in_or_app].
  clear IH. induction term as [|a term IH]; cbn in *; f_equal; auto.
Qed.

Lemma result_reads_earlier_lines : forall rnd f v w i x s,
  line_well_formed i s = true -> (forall j, (j < i)%positive -> v j = w j) ->
  result rnd f v x s = result rnd f w x s.
Proof.
  intros rnd f v w i x s formed same.
  assert (same_ideal : forall o, forallb (before i) (operands o) = true -> ideal v o = ideal w o).
  { intros o scoped.
    assert (same_value : forall a, In a (operands o) -> value v a = value w a).
    { intros a inside. apply (proj1 (forallb_forall _ _) scoped) in inside.
      destruct a; [now apply same, Pos.ltb_lt | reflexivity]. }
    destruct o; [..|now apply polynomial_reads_its_operands|];
      apply map_ext_in in same_value; injection same_value; cbn [ideal];
      repeat (intros ->; try reflexivity). }
  destruct s; cbn [result]; try rewrite (same_ideal _ formed); reflexivity.
Qed.

Lemma run_solves_its_equations : forall rnd f t input,
  well_formed t = true -> equations rnd f t input (run rnd f t input).
Proof.
  intros rnd f t input. unfold well_formed, equations, every_line, run.
  generalize 1%positive, (fun _ : positive => 0%R).
  induction t as [|s t IH]; intros i v; [easy|].
  intros [first rest]%andb_prop. split; [|now apply IH].
  transitivity (result rnd f v (input i) s).
  - cbn [run_from]. rewrite run_keeps_earlier_lines by apply Pos.lt_succ_diag_r.
    unfold store. now rewrite Pos.eqb_refl.
  - apply result_reads_earlier_lines with i; [exact first|].
    intros j earlier. symmetry. now apply run_keeps_earlier_lines.
Qed.

Lemma run_is_the_only_solution : forall rnd rnd' f t input,
  well_formed t = true -> equations rnd' f t input (run rnd f t input) ->
  run rnd' f t input = run rnd f t input.
Proof.
  intros rnd rnd' f t input. unfold well_formed, equations, every_line, run.
  generalize 1%positive, (fun _ : positive => 0%R).
  induction t as [|s t IH]; intros i v; [easy|].
  intros [first rest]%andb_prop [solved others].
  assert (same : result rnd' f v (input i) s = result rnd f v (input i) s).
  { rewrite result_reads_earlier_lines with (w := v) (i := i) in solved;
      [| exact first | intros j; apply run_keeps_earlier_lines].
    rewrite <- solved. cbn [run_from].
    rewrite run_keeps_earlier_lines by apply Pos.lt_succ_diag_r.
    unfold store. now rewrite Pos.eqb_refl. }
  cbn [run_from]. rewrite same. now apply IH.
Qed.

(** * An example of an admissible input *)

Definition choices := PositiveMap.t Z.

Definition combined (join : float radix2 -> float radix2 -> float radix2) x y :=
  match x, y with Some x, Some y => Some (join x y) | _, _ => None end.

(** [None] if [p] reads a line that has no value. *)
Definition chosen_value (chosen : choices) (p : polynomial) : option (float radix2) :=
  let of a := match a with
              | Line j => option_map (fun z => Float radix2 z 0) (PositiveMap.find j chosen)
              | Dyadic m e => Some (Float radix2 m e)
              end in
  let product := fold_right (fun a => combined (@Fmult _) (of a)) (Some (Float radix2 1 0)) in
  fold_right (fun term => combined (@Fplus _) (product term)) (Some (Float radix2 0 0)) p.

Definition ordered (x y : option (float radix2)) : bool :=
  match combined (@Fminus _) y x with Some gap => Z.leb 0 (Fnum gap) | None => false end.

(** An input with no chosen value takes its lower bound. *)
Fixpoint allows_from (chosen : choices) (i : positive) (t : trace) : bool :=
  match t with
  | [] => true
  | Input l h :: rest =>
      match PositiveMap.find i chosen with
      | Some z => if Z.leb l z && Z.leb z h then allows_from chosen (Pos.succ i) rest else false
      | None => if Z.leb l h then allows_from (PositiveMap.add i l chosen)
        (Pos.succ i) rest else false
      end
  | InputBetween l h :: rest =>
      let x := chosen_value chosen in
      if ordered (x l) (x [[Line i]]) && ordered (x [[Line i]]) (x h)
      then allows_from chosen (Pos.succ i) rest else false
  | _ :: rest => allows_from chosen (Pos.succ i) rest
  end.

Definition allows (example : list (positive * Z)) : trace -> bool :=
  allows_from (fold_right (fun '(i, z) => PositiveMap.add i z) (PositiveMap.empty _) example) 1.

Definition extends (input : positive -> Z) (chosen : choices) : Prop :=
  forall j z, PositiveMap.find j chosen = Some z -> input j = z.

Lemma chosen_value_sound : forall input chosen, extends input chosen -> forall p x,
  chosen_value chosen p = Some x -> polynomial_value (fun j => IZR (input j)) p = F2R x.
Proof.
  intros input chosen agrees. unfold chosen_value, polynomial_value.
  induction p as [|term p IH]; intros x; cbn [fold_right]; [intros [= <-]; now rewrite F2R_0|].
  destruct (fold_right _ _ p) as [rest|] in IH |- *;
    destruct (fold_right _ (Some _) term) as [first|] eqn:product; try discriminate.
  intros [= <-]. rewrite F2R_plus. f_equal; [|now apply IH]. clear IH. revert first product.
  induction term as [|a term IH]; intros y; cbn [fold_right].
  - intros [= <-]. symmetry. apply Rmult_1_r.
  - destruct (fold_right _ (Some _) term) as [others|]; destruct a as [j|m e];
      try destruct (PositiveMap.find j chosen) as [z|] eqn:found; try discriminate;
      cbn [option_map combined]; intros product; apply (f_equal (option_map F2R)) in product;
      cbn [option_map] in product; rewrite F2R_mult in product; injection product as <-;
      rewrite (IH _ eq_refl); [|reflexivity].
    f_equal. cbn. rewrite (agrees j z found). symmetry. apply Rmult_1_r.
Qed.

Lemma ordered_sound : forall input chosen p q, extends input chosen ->
  ordered (chosen_value chosen p) (chosen_value chosen q) = true ->
  (polynomial_value (fun j => IZR (input j)) p <= polynomial_value (fun j => IZR (input j)) q)%R.
Proof.
  intros input chosen p q agrees.
  generalize (chosen_value_sound _ _ agrees p), (chosen_value_sound _ _ agrees q).
  destruct (chosen_value chosen p) as [x|], (chosen_value chosen q) as [y|]; try discriminate.
  intros is_x is_y gap%Z.leb_le%F2R_ge_0. rewrite (is_x x), (is_y y) by reflexivity.
  rewrite F2R_minus in gap. now apply Rge_le, Rminus_ge, Rle_ge.
Qed.

Lemma some_input_is_admissible : forall example t,
  allows example t = true -> exists input, admissible t input.
Proof.
  intros example t. unfold allows, admissible, every_line. generalize 1%positive.
  generalize (fold_right (fun '(i, z) => PositiveMap.add i z) (PositiveMap.empty _) example).
  intros chosen i accepted. eapply ex_ind with (P := fun input => extends input chosen /\ _).
  { intros input [_ fits]. exists input. exact fits. }
  revert chosen i accepted. induction t as [|s t IH]; intros chosen i.
  { exists (fun j => match PositiveMap.find j chosen with Some z => z | None => 0%Z end).
    split; [|exact I]. now intros j z ->. }
  destruct s as [l h|l h| | |]; cbn [allows_from lines_from];
    try (intros (input & agrees & fits)%IH; now exists input).
  - destruct (PositiveMap.find i chosen) as [z|] eqn:found;
      intros [range (input & agrees & fits)%IH]%andb_prop; exists input.
    + apply andb_prop in range as [above%Z.leb_le below%Z.leb_le]. now rewrite (agrees i z found).
    + rewrite (agrees i l (PositiveMap.gss _ _ _)). apply Z.leb_le in range.
      split; [|auto using Z.le_refl]. intros j z old. apply agrees.
      rewrite PositiveMap.gso; congruence.
  - intros [[above below]%andb_prop (input & agrees & fits)%IH]%andb_prop. exists input.
    apply (ordered_sound input _ _ _ agrees) in above, below.
    now rewrite <- (Rmult_1_r (IZR (input i))), <- (Rplus_0_r (IZR (input i) * 1)).
Qed.

(** * Conclusions *)

Lemma unrounded_in_every_mode : forall f mode x, Valid_rnd mode ->
  nearest_even f x = x -> round_to f mode x = x.
Proof.
  intros f mode x valid <-. apply round_generic; [exact valid|].
  apply generic_format_round; [now apply FLT_exp_valid | apply valid_rnd_N].
Qed.

Definition unrounded_line (f : format) (v : memory) (s : statement) : Prop :=
  match s with
  | Exact t o | Rounded t o =>
      match format_of f t with Some g => nearest_even g (ideal v o) = ideal v o | None => True end
  | _ => True
  end.

Definition faithful (rnd : format -> R -> R) := forall g x, nearest_even g x = x -> rnd g x = x.

(** It is enough to follow one run, rounded to nearest or not at all. *)
Lemma exact_from_one_run : forall f t rnd example,
  well_formed t = true -> allows example t = true -> faithful rnd ->
  (forall input, admissible t input -> let v := run rnd f t input in
   every_line t (fun i s => unrounded_line f v s /\ integer (v i) /\ holds f v i s)) ->
  exact f t.
Proof.
  intros f t rnd example formed inhabited keeps good.
  split; [now apply some_input_is_admissible with example|].
  intros input fits mode valid. specialize (good input fits). cbv zeta in *.
  assert (same : forall rnd', faithful rnd' -> run rnd' f t input = run rnd f t input).
  { intros rnd' keeps'. apply run_is_the_only_solution; [exact formed|].
    generalize (lines_both _ _ _ _ good (run_solves_its_equations rnd f t input formed)).
    apply lines_weaken. intros i s _ [[unrounded _] ->].
    destruct s as [| |type o|type o|]; cbn [result unrounded_line] in *; trivial;
      (destruct (format_of f type); [now rewrite keeps, keeps' | reflexivity]). }
  rewrite (same no_rounding) by easy.
  rewrite same by (intros g x; now apply unrounded_in_every_mode).
  split; [reflexivity|]. revert good. apply lines_weaken. tauto.
Qed.

(** [integers] says whether the checker also found every value to be an integer. *)
Definition good_line (f : format) (v : memory) (integers : bool) (i : positive) (s : statement) :=
  (integers = true -> integer (v i)) /\ holds f v i s.

Definition good_run f v integers (t : trace) (ranges : list (operand * Z * Z)) : Prop :=
  every_line t (good_line f v integers) /\
  forall a lo hi, In (a, lo, hi) ranges -> (IZR lo <= value v a <= IZR hi)%R.

(** What a checker establishes from the [equations] alone. *)
Definition checked (f : format) (t : trace) (integers : bool) ranges : Prop :=
  forall input v, admissible t input -> equations nearest_even f t input v ->
  good_run f v integers t ranges.

Lemma checked_is_enclosed : forall f t integers ranges,
  well_formed t = true -> checked f t integers ranges -> enclosed f t ranges.
Proof.
  intros f t integers ranges formed good input fits.
  now apply (good input), run_solves_its_equations.
Qed.

Theorem checked_is_safe : forall f t ranges example,
  well_formed t && allows example t = true ->
  checked f t false ranges -> safe f t /\ enclosed f t ranges.
Proof.
  intros f t ranges example [formed inhabited]%andb_prop good.
  split; [|now apply checked_is_enclosed with false].
  split; [now apply some_input_is_admissible with example|]. intros input fits.
  generalize (proj1 (good _ _ fits (run_solves_its_equations _ f t input formed))).
  apply lines_weaken. now intros i s _ [_ claim].
Qed.

Definition claims_exactness (s : statement) : bool :=
  match s with Rounded _ _ => false | _ => true end.

Theorem checked_is_exact : forall f t ranges example,
  well_formed t && allows example t && forallb claims_exactness t = true ->
  checked f t true ranges -> exact f t /\ enclosed f t ranges.
Proof.
  intros f t ranges example [[formed inhabited]%andb_prop plain]%andb_prop good.
  split; [|now apply checked_is_enclosed with true].
  apply exact_from_one_run with nearest_even example; try easy. intros input fits.
  pose proof (run_solves_its_equations nearest_even f t input formed) as solved.
  generalize (lines_both _ _ _ _ solved (proj1 (good _ _ fits solved))).
  apply lines_weaken. intros i s inside (equation & whole & claim).
  apply (proj1 (forallb_forall _ _) plain) in inside.
  split; [|auto]. destruct s as [| |type o| |]; try easy. cbn [result unrounded_line] in *.
  destruct (format_of f type); [|exact I]. exact (eq_trans (eq_sym equation) (proj2 claim)).
Qed.
