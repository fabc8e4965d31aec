(** The checker's rule for every kind of line. A step gets an entry from its
    operands, the line's hints improve it, and then its claims are tested. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Runs Checker Narrowing Polynomials Meaning Ideals Steps Atoms.
From Obligen Require Import Expansions Congruences Residues Repeats Splitting Derivations.
Import ListNotations.
Local Open Scope Z_scope.

(** [other] is the type of error-free transformations, or an empty one: few traces load them. *)
Inductive hint {other : Type} :=
| Bound (s : derivation)  (* of a step's ideal result, or of the two sides of an assertion *)
| Equals (p : written) (s : derivation)  (* [s] bounds the difference *)
| Repeats (back : Z)  (* the step is an earlier one again *)
| Every (cone halved : list Z)  (* on each piece the claim holds, or the step is an exact integer *)
| Residue (m : Z)  (* the line's residue is worth keeping *)
| Transformation (h : other).
Arguments hint : clear implicits.

Definition extension (other : Type) := table -> positive -> entry -> other -> option entry.

Definition no_extension : extension Empty_set := fun _ _ _ _ => None.

Definition is_exact_integer (i : positive) (lines : table) : bool :=
  match PositiveMap.find i lines with
  | Some (Entry _ a None _ _) => divisible 0 a
  | _ => false
  end.

Section Rule.
Context (f : format) (given : list obligation) {other : Type} (extend : extension other).
Notation hint := (hint other).

(** [lines] does not yet hold [e], the entry of line [i]. *)
Definition apply_hint (lines : table) (i : positive) (e : entry) (h : hint) : option entry :=
  let bound s goal := bound f given i s (PositiveMap.add i e lines) goal in
  let equal p := Some (Entry (code e) (known e) (rounding e) (Some p) (residue e)) in
  match h with
  | Bound s => match bound s (ideal_atom i e) with
               | Within a => improved f given lines e a
               | _ => None
               end
  | Equals p s =>
      let p := located i p in
      match bound s (difference (variable (atom Value i)) p) with
      | Within a => let? a := tight a in if is_zero a then equal p else None
      | _ => None
      end
  | Repeats back =>
      let? old := PositiveMap.find (line i back) lines in
      let? (t, o) := step_of (code e) in let? (u, p) := step_of (code old) in
      let alike := match rounding e, rounding old, format_of f t, format_of f u with
                   | None, None, _, _ => true
                   | _, _, Some g, Some h => same_format g h
                   | _, _, _, _ => false
                   end in
      if alike && same_operation lines o p then equal (variable (atom Value (line i back))) else None
  | Every cone halved =>
      if everywhere f given i (is_exact_integer i) cone halved (PositiveMap.add i e lines)
      then let a := known e in let? a := meet a (Fact (lo a) (hi a) (scale a) (Some 0)) in
           Some (Entry (code e) a None (same e) (residue e))
      else None
  | Residue m =>
      let r := residue_of f given (PositiveMap.add i e lines) m i in
      Some (Entry (code e) (known e) (rounding e) (same e) (Some (m, r)))
  | Transformation h => extend lines i e h
  end.

(** Whether the entry shows what [Spec.holds] says of a step. *)
Definition step_holds (lines : table) (may_round : bool) (t : type) (o : operation) (e : entry) :=
  match format_of f t with
  | Some g =>
      below (emax g) (known e) &&
      match rounding e with
      | Some x => may_round && if error_fact given g x then true else false
      | None => true
      end &&
      match o with
      | Sum p => match terms_fact lines (hull zero) p with
                 | Some a => unrounded given g a && below (emax g) a
                 | None => false
                 end
      | _ => true
      end
  | None => match t with Int => divisible 0 (known e) | _ => true end
  end.

Definition claim_holds (lines : table) (i : positive) (c : claim) (hints : list hint) : bool :=
  let gap p q := difference (of_polynomial lines p) (of_polynomial lines q) in
  let shown (test : fact -> bool) goal :=
    match bound f given i (match hints with Bound s :: _ => s | _ => Evaluate end) lines goal with
    | Within a => test a
    | _ => false
    end in
  match c, hints with
  | InRange a l h, _ => shown (between l h) (of_operand lines a)
  | Compare p Equal q, [] => vanishes f given lines None (gap p q)
  | Compare p r q, _ => shown (fun a => if restricted (negated r) a then false else true) (gap p q)
  | Congruent p q m, _ =>
      match polynomial_fact lines p, known_of lines m, of_operand lines m with
      | Some a, Some b, [divisor] =>
          if divisible 0 a && ((0 <? lo b) || (hi b <? 0))
          then vanishes f given lines (Some divisor) (gap p q) else false
      | _, _, _ => false
      end
  end.

Definition assertion_holds (lines : table) (i : positive) (c : claim) (hints : list hint) : bool :=
  match hints with
  | [Every cone halved] => everywhere f given i (fun piece => claim_holds piece i c []) cone halved lines
  | _ => claim_holds lines i c hints
  end.

Definition in_inputs (lines : table) : polynomial -> bool :=
  forallb (forallb (fun a =>
    match a with
    | Line j => match PositiveMap.find j lines with
                | Some (Entry (Input _ _ | InputBetween _ _) _ _ _ _) => true
                | _ => false
                end
    | _ => true
    end)).

Definition decide (hints : list hint) : rule := fun lines i s =>
  let step may_round t o :=
    let? x := ideal_fact lines o in
    let? e := fold_left (fun e h => let? e := e in apply_hint lines i e h) hints
                        (settle f given lines s t o x) in
    if step_holds lines may_round t o e then Some e else None in
  match s with
  | Input _ _ => plain f given lines i s
  | InputBetween l h =>
      let? a := polynomial_fact lines l in let? b := polynomial_fact lines h in
      let c := span a b in let? c := tight (Fact (lo c) (hi c) (scale c) (Some 0)) in
      if in_inputs lines l && in_inputs lines h && below (emax f) c
      then Some (Entry s c None None None) else None
  | Exact t o => step false t o
  | Rounded t o => step true t o
  | Assert c => if assertion_holds lines i c hints then Some (Entry s zero None None None) else None
  end.

Definition by_hints (hints : list (positive * list hint)) : rule :=
  let index := fold_right (fun '(i, h) => PositiveMap.add i h) (PositiveMap.empty _) hints in
  fun lines i => decide (match PositiveMap.find i index with Some h => h | None => [] end) lines i.

End Rule.

(** * Soundness *)

Definition sound_extension (f : format) (given : list obligation) {other}
    (extend : extension other) :=
  forall (v : setting f given) lines, true_table v lines ->
  forall i e h, true_entry v i e -> if_some (true_entry v i) (extend lines i e h).

Lemma claim_holds_sound : forall {f given other} (v : setting f given) lines, true_table v lines ->
  forall i c (hints : list (hint other)),
  claim_holds f given lines i c hints = true -> true_claim v c.
Proof.
  intros f given other v lines truthful i c hints. set (total := terms_value (atom_value v)).
  assert (shown : forall s goal (test : fact -> bool),
    match bound f given i s lines goal with Within a => test a | _ => false end = true ->
    exists a, within a (total goal) /\ test a = true).
  { intros s goal test. generalize (bound_sound i s lines goal truthful).
    destruct (bound _ _ _ _ _ _) as [| |a]; try discriminate. now exists a. }
  assert (gap : forall p q, total (difference (of_polynomial lines p) (of_polynomial lines q)) =
                            (polynomial_value v p - polynomial_value v q)%R).
  { intros p q. unfold total. now rewrite difference_value, !(of_polynomial_value truthful). }
  destruct c as [a l h|p r q|p q m]; unfold claim_holds; cbn [true_claim].
  - intros (x & in_x & inside)%shown. unfold total in in_x. rewrite (of_operand_value truthful) in in_x.
    now apply between_sound with x.
  - destruct (related_spec (polynomial_value v p) r (polynomial_value v q))
      as [|side%stands_to_zero]; [trivial|].
    rewrite <- gap in side. destruct r, hints;
      try (intros (x & in_x & empty)%shown; revert empty;
        now take (restricted_keeps _ _ _ in_x side) as y _).
    intros [k nothing]%(vanishes_sound truthful). now rewrite Rmult_0_r in nothing.
  - take (polynomial_fact_sound truthful p) as a in_a. take (operand_bounds truthful m) as b in_b.
    generalize (of_operand_value truthful m). destruct (of_operand lines m) as [|divisor [|]];
      try discriminate.
    cbn [terms_value].
    intros is_m [[whole sign]%andb_prop [k multiple]%(vanishes_sound truthful)]%andb_prop.
    unfold total in gap. rewrite gap in multiple. split; [now apply integer_if_divisible with a|]. split.
    + apply orb_prop in sign as [sign%Z.ltb_lt|sign%Z.ltb_lt]; apply (sign_within _ _ in_b) in sign;
        lra.
    + exists k. rewrite <- is_m. lra.
Qed.

Lemma assertion_holds_sound : forall {f given other} (v : setting f given) lines, true_table v lines ->
  forall i c (hints : list (hint other)), assertion_holds f given lines i c hints = true -> true_claim v c.
Proof.
  intros f given other v lines truthful i c [|[| | |cone halved| |] [|]];
    try apply (claim_holds_sound v lines truthful).
  intros (piece & true_piece & passes)%(everywhere_sound _ _ _ _ _ truthful).
  exact (claim_holds_sound v piece true_piece _ _ _ passes).
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Context {other : Type} {extend : extension other}.
Hypothesis extend_sound : sound_extension f given extend.
Notation total := (terms_value (atom_value v)).

Lemma apply_hint_sound : forall i e h,
  true_entry v i e -> if_some (true_entry v i) (apply_hint f given extend lines i e h).
Proof.
  intros i e h truth.
  pose proof (fun s goal => bound_sound i s _ goal (every_entry_add _ _ _ _ truthful truth)) as shown.
  assert (equal : forall p, v i = total p ->
    true_entry v i (Entry (code e) (known e) (rounding e) (Some p) (residue e)))
    by (destruct truth; now split).
  destruct h as [s|p s|back|cone halved|m|h]; unfold apply_hint; [..|now apply extend_sound].
  - specialize (shown s (ideal_atom i e)). rewrite (ideal_atom_value i e truth) in shown.
    destruct (bound _ _ _ _ _ _) as [| |a]; try exact I.
    now take (improved_sound truthful i e a truth shown) as new better.
  - specialize (shown s (difference (variable (atom Value i)) (located i p))).
    destruct (bound _ _ _ _ _ _) as [| |a]; try exact I. take (tight_keeps _ _ shown) as b in_b.
    destruct (is_zero b) eqn:nothing; [|exact I]. apply equal, Rminus_diag_uniq.
    rewrite <- (is_zero_sound _ _ nothing in_b). now autorewrite with values.
  - generalize (line i back). intros j. take (truthful j) as old true_old.
    take (entry_step truth) as [t o] step. take (entry_step true_old) as [u p] old_step.
    destruct (_ && _) eqn:repeats; [|exact I].
    apply andb_prop in repeats as [alike same%(same_operation_sound truthful)].
    apply equal. rewrite variable_value. change (v i = v j).
    rewrite <- (ideal_of_step step), <- (ideal_of_step old_step) in same.
    generalize (true_rounding truth), (true_rounding true_old), (value_of_step step),
      (value_of_step old_step).
    destruct (rounding e), (rounding old); [..|congruence];
      destruct (format_of f t), (format_of f u); try discriminate; apply same_format_sound in alike;
        congruence.
  - destruct (everywhere _ _ _ _ _ _ _) eqn:tried; [|exact I].
    apply (everywhere_sound (v := v)) in tried as (piece & true_piece & whole); [|now apply every_entry_add].
    revert whole. unfold is_exact_integer. take (true_piece i) as [s a rounds p] tried.
    destruct rounds; [easy|]. destruct tried as [_ in_a kept _ _].
    intros whole%(fun whole => divisible_sound _ _ _ whole in_a). cbv zeta.
    take (meet_keeps _ (Fact _ _ _ (Some 0)) _ (true_known truth) (conj (proj1 (true_known truth)) whole))
      as b in_b. destruct truth. now split.
  - pose proof (residue_of_sound (every_entry_add _ _ _ _ truthful truth) m i).
    destruct truth. now split.
Qed.

Lemma hints_keep_truth : forall i hints start, if_some (true_entry v i) start ->
  if_some (true_entry v i)
          (fold_left (fun e h => let? e := e in apply_hint f given extend lines i e h) hints start).
Proof.
  intros i. induction hints as [|h hints IH]; intros start truth; [exact truth|].
  apply IH. take truth as e true_e. now apply apply_hint_sound.
Qed.

Lemma step_holds_sound : forall i e may_round t o, true_entry v i e -> computes v i t o ->
  (forall m, divisor_of o = Some m -> value v m <> 0%R) ->
  (forall a, o = Sqrt a -> (0 <= value v a)%R) ->
    step_holds f given lines may_round t o e = true ->
  defined f v (v i) t o /\ (may_round = false -> v i = ideal v o).
Proof.
  intros i e may_round t o truth step nonzero nonnegative. unfold step_holds, defined.
  generalize (value_of_step step). destruct (format_of f t) as [g|].
  - intros _ [[small allowed]%andb_prop sums]%andb_prop. repeat split.
    + exact (below_sound _ _ _ small (true_known truth)).
    + destruct o as [| | | | | | | | | | | | | | | | |p|]; auto. revert sums.
      take (partial_sums_sound truthful p) as a in_a.
      intros [kept bounded]%andb_prop some inside%in_a.
      split; [exact (unrounded_sound _ _ _ _ (certificates v) kept inside)
        | now apply below_sound with a].
    + intros ->. apply (unrounded_value truth step). now destruct (rounding e).
  - rewrite (ideal_of_step step). intros kept whole. repeat split; [|destruct o; auto | trivial].
    intros ->. exact (integer_if_divisible _ _ whole (true_known truth)).
Qed.

Lemma in_inputs_sound : forall p, in_inputs lines p = true ->
  polynomial_value (fun j => IZR (input_at v j)) p = polynomial_value v p.
Proof.
  intros p inputs. apply polynomial_reads_its_operands.
  intros [j|] (t & in_p & in_t)%in_concat; [|reflexivity].
  apply (proj1 (forallb_forall _ _) (proj1 (forallb_forall _ _) inputs t in_p)) in in_t.
  revert in_t.
  take (truthful j) as e truth. cbn [value]. rewrite (follows v j), <- (true_code truth).
  now destruct e as [[]].
Qed.

(** What [admissible] says of one line. *)
Definition admissible_line (input : positive -> Z) (i : positive) (s : statement) : Prop :=
  let bound := polynomial_value (fun j => IZR (input j)) in
  match s with
  | Input l h => l <= input i <= h
  | InputBetween l h => (bound l <= IZR (input i) <= bound h)%R
  | _ => True
  end.

Lemma decide_sound : forall hints i s, code_at v i = s -> admissible_line (input_at v) i s ->
  if_some (fun e => true_entry v i e /\ holds f v i s) (decide f given extend hints lines i s).
Proof.
  intros hints i s is_s fit. pose proof (follows v i) as equation. rewrite is_s in equation.
  assert (leaf : forall a, step_of s = None -> within a (v i) ->
    (forall l h, s = InputBetween l h -> (polynomial_value v l <= v i <= polynomial_value v h)%R) ->
    true_entry v i (Entry s a None None None)).
  { intros a no_step in_a ends. split; cbn; auto. unfold ideal_at. now rewrite is_s, no_step. }
  assert (step : forall may_round t o, step_of s = Some (t, o) ->
    if_some (fun e => true_entry v i e /\ defined f v (v i) t o /\
      (may_round = false -> v i = ideal v o))
      (let? x := ideal_fact lines o in
       let? e := fold_left (fun e h => let? e := e in apply_hint f given extend lines i e h) hints
                           (settle f given lines s t o x) in
       if step_holds f given lines may_round t o e then Some e else None)).
  { rewrite <- is_s. intros may_round t o step.
    pose proof (divisor_is_nonzero truthful o) as nonzero.
    pose proof (radicand_is_nonnegative truthful o) as nonnegative.
    take (ideal_fact_sound truthful o) as x in_x. rewrite <- (ideal_of_step step) in in_x.
    take (settle_sound truthful i t o x step in_x) as start settled.
    take (hints_keep_truth i hints (Some start) settled) as e truth.
    destruct (step_holds _ _ _ _ _ _ _) eqn:tested; [|exact I]. split; [exact truth|].
    now apply step_holds_sound with e. }
  destruct s as [l h|l h|t o|t o|c]; unfold decide; cbn [result admissible_line holds] in *.
  - cbn [plain]. destruct (below _ _) eqn:small; [|exact I]. apply within_input in fit.
    rewrite <- equation in fit.
    split; [now apply leaf | exact (below_sound _ _ _ small fit)].
  - take (polynomial_fact_sound truthful l) as a in_a.
    take (polynomial_fact_sound truthful h) as b in_b.
    destruct (tight _) as [c|] eqn:tightened; [|exact I]. destruct (_ && _) eqn:tested; [|exact I].
    apply andb_prop in tested as [[first%in_inputs_sound second%in_inputs_sound]%andb_prop small].
    rewrite first, second, <- equation in fit.
    assert (in_c : keeps (Some c) (v i)).
    { rewrite <- tightened. apply tight_keeps.
      split; [apply (within_span _ _ _ _ _ in_a in_b fit)|].
      rewrite equation. apply integer_has_grain. }
    split; [|exact (below_sound _ _ _ small in_c)]. apply leaf; trivial. now intros l' h' [= <- <-].
  - take (step false t o eq_refl) as e (truth & well_defined & kept). cbn. auto.
  - now take (step true t o eq_refl) as e (truth & well_defined & _).
  - destruct (assertion_holds _ _ _ _ _ _) eqn:tested; [|exact I].
    split; [|exact (assertion_holds_sound v lines truthful _ _ _ tested)].
    apply leaf; [reflexivity | rewrite equation; exact within_zero | discriminate].
Qed.

End Soundness.

(** Outside the trace, a line is said to copy itself, which is true of any run. *)
Fixpoint statement_at (i : positive) (t : trace) (j : positive) : statement :=
  match t with
  | [] => Exact Real (Copy (Line j))
  | s :: rest => if Pos.eqb j i then s else statement_at (Pos.succ i) rest j
  end.

Lemma statement_at_its_line : forall t i (code : positive -> statement),
  (forall j, (i <= j)%positive -> code j = statement_at i t j) ->
    lines_from i t (fun j s => code j = s).
Proof.
  induction t as [|s t IH]; intros i code agrees; [exact I|]. cbn [statement_at] in agrees. split.
  - now rewrite agrees, Pos.eqb_refl by apply Pos.le_refl.
  - apply IH. intros j later%Pos.le_succ_l. rewrite agrees by now apply Pos.lt_le_incl.
    destruct (Pos.eqb_spec j i) as [->|_]; [now elim (Pos.lt_irrefl i) | reflexivity].
Qed.

Theorem extended_sound : forall f given other (extend : extension other) hints,
  sound_extension f given extend -> Forall certified given -> forall integers t ranges,
  check (by_hints f given extend hints) integers t ranges = true -> checked f t integers ranges.
Proof.
  intros f given other extend hints sound proofs integers t ranges accepted input v fits solved.
  assert (everywhere : forall j, v j = result nearest_even f v (input j) (statement_at 1 t j)).
  { intros j. revert solved. unfold equations, every_line. generalize 1%positive. clear.
    induction t as [|s t IH]; intros i; [reflexivity|]. intros [first rest]. cbn [statement_at].
    destruct (Pos.eqb_spec j i) as [->|_]; [exact first | now apply IH]. }
  set (run := Setting f given v input _ everywhere proofs).
  apply (check_sound f run (true_entry run) (@true_known _ _ run)) with (2 := accepted).
  generalize (lines_both _ _ _ _ fits (statement_at_its_line t 1 _ (fun j _ => eq_refl))).
  apply lines_weaken. intros i s _ [fit is_s] lines truthful.
  now apply (decide_sound truthful sound).
Qed.

Theorem hints_sound : forall f given hints, Forall certified given -> forall integers t ranges,
  check (by_hints f given no_extension hints) integers t ranges = true ->
  checked f t integers ranges.
Proof. intros f given hints. apply extended_sound. now intros v lines _ i e h _. Qed.
