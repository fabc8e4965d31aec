(** Bounding a polynomial by a script, which obligen's analysis finds and Coq replays.
    A script names lines by how far back they are, so that one serves many places. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals Steps.
From Obligen Require Import Atoms Expansions Congruences.
Import ListNotations.
Local Open Scope Z_scope.

Inductive script :=
| Evaluate                                        (* term by term *)
| Both (s t : script)                             (* what both find *)
| Unfold (back : Z) (s : script)                  (* a line as its ideal result plus an error *)
| UnfoldRelative (back : Z) (s : script)          (* as its ideal result times 1 + a ratio *)
| Expand (back : Z) (s : script)                  (* by its operation, whatever else it equals *)
| Slide (back : Z) (s : script)                   (* an integer part, past its operand's rounding *)
| Cancel (back : Z) (s : script)                  (* a divisor against its inverse *)
| Split (back : Z) (yes no : script)              (* by a line's condition *)
| Use (assumption : nat) (m e : Z) (s : script)   (* takes out m * 2^e times an assumption *)
| Absurd (s : script)                             (* the latest assumption is false *)
| Refresh (back : Z) (s : script)                 (* a line's entry, from its operands again *)
| Ends (back : Z) (s : script)                    (* a line at each of its symbolic ends *)
| Corner (k : kind) (back : Z) (s : script)       (* an atom at each of its bounds *)
| Factor (k : kind) (back : Z) (s : script)       (* an atom that divides every term *)
| Part (atoms : list (kind * Z)) (s t : script)   (* the terms with these atoms, and the others *)
| Multiple (m e : Z) (s : script).                (* the goal is a multiple of m * 2^e *)

(** [Impossible] means that the assumptions cannot all hold. *)
Inductive outcome := Failed | Impossible | Within (a : fact).

Definition found (a : option fact) := match a with Some x => Within x | None => Impossible end.

Definition and_then (o : outcome) (next : fact -> outcome) :=
  match o with Within a => next a | _ => o end.

Definition one_of (o p : outcome) :=
  match o, p with
  | Failed, _ | _, Failed => Failed
  | Impossible, q | q, Impossible => q
  | Within a, Within b => Within (hull a b)
  end.

Local Notation "'need' x := e 'in' body" :=
  (match e with Some x => body | None => Failed end) (at level 200, x pattern).

(** The multiples of [step] within [a]: from the ceiling of one end's quotient to the
    floor of the other's. *)
Definition multiples (step a : fact) : outcome :=
  need floors := quotient Z.div a step in need mirrored := quotient Z.div (opposite a) step in
  found (option_map (times step) (meet floors (opposite mirrored))).

Section Bound.
Variables (f : format) (given : list obligation) (here : positive).

Definition line (back : Z) : positive := Z.to_pos (Zpos here - back).

(** The table where line [i] is within [a], and so are the lines that it only shifts;
    [None] if it cannot be. *)
Fixpoint narrow (depth : nat) (lines : table) (i : positive) (a : fact) : option table :=
  match PositiveMap.find i lines, depth with
  | Some e, S less =>
      let? a := meet (known e) a in
      let? a := match line_format f e with Some g => as_float g a | None => Some a end in
      let narrowed := PositiveMap.add i (Entry (code e) a (rounding e) (same e)) lines in
      let back (t : term) (rest : fact) :=
        match t with
        | (m, n, [x]) =>
            match parts x, power_of_two (constant m n) with
            | Some (Value, j), Some (sign, n) => narrow less narrowed j (times rest (constant sign (- n)))
            | _, _ => Some narrowed
            end
        | _ => Some narrowed
        end in
      match definition lines i e, step_of (code e), rounding e with
      | Some [t], _, _ => back t a
      | Some [t; (m, n, [])], _, _ => back t (minus a (constant m n))
      | None, Some (_, Abs (Line j)), None => narrow less narrowed j (hull a (opposite a))
      | _, _, _ => Some narrowed
      end
  | _, _ => Some lines
  end.

Definition narrow_operand (lines : table) (a : operand) (x : fact) : option table :=
  match a with Line i => narrow 6 lines i x | _ => Some lines end.

(** [goal] with line [i] replaced, given its [ideal] result if that is a polynomial. *)
Definition with_ideal (i : positive) (e : entry) (relative : bool) (ideal : option (list term)) goal :=
  let x k := variable (atom k i) in
  let put k goal := match ideal with Some d => substitute (atom k i) d goal | None => goal end in
  match rounding e with
  | None => put Ideal (put Value goal)
  | Some _ => let error := if relative then product (x Ideal) (x Ratio) else x Error in
              put Ideal (substitute (atom Value i) (sum (x Ideal) error) goal)
  end.

Definition ideal_terms (lines : table) (i : positive) (e : entry) : option (list term) :=
  let? (_, o) := step_of (code e) in expansion lines i o.

Definition unfolded (lines : table) (i : positive) (relative : bool) (goal : list term) :=
  let? e := PositiveMap.find i lines in
  let ideal (_ : unit) := ideal_terms lines i e in
  Some match (if point (known e) then definition lines i e else same e) with
       | Some d => with_ideal i e relative (if rounding e then ideal tt else Some d)
                              (substitute (atom Value i) d goal)
       | None => with_ideal i e relative (ideal tt) goal
       end.

(** [goal] where the condition of line [i] is known to hold (1) or not to (0). *)
Definition decided (i : positive) (o : operation) (flag : Z) (goal : list term) :=
  match o with
  | Select _ _ _ _ _ | AddIfNegative _ _ | SubIfAtLeast _ _ =>
      substitute (atom Extra i) (number flag 0) goal
  | _ => goal
  end.

(** [next] on the goal with [x] at each end, if the goal is linear in it. *)
Definition at_ends (x : positive) (l h : list term) (goal : list term) (next : list term -> outcome) :=
  match factored x goal with
  | ([], _) => next goal
  | (slope, others) =>
      if existsb (mentions x) slope then next goal else
      and_then (one_of (next (sum (product slope l) others)) (next (sum (product slope h) others)))
               (fun a => Within (span a a))
  end.

Fixpoint bound (s : script) (lines : table) (assumed : list (list term * fact)) (goal : list term) :=
  let fact_of := atom_fact f given lines in
  match s with
  | Evaluate => need a := evaluate fact_of goal in Within a
  | Both s t => and_then (bound s lines assumed goal) (fun a =>
                and_then (bound t lines assumed goal) (fun b => found (meet a b)))
  | Unfold back s => need goal := unfolded lines (line back) false goal in bound s lines assumed goal
  | UnfoldRelative back s =>
      need goal := unfolded lines (line back) true goal in bound s lines assumed goal
  | Expand back s =>
      let i := line back in need e := PositiveMap.find i lines in
      bound s lines assumed (with_ideal i e false (ideal_terms lines i e) goal)
  | Slide back s =>
      let i := line back in
      match PositiveMap.find i lines with
      | Some (Entry (Exact _ o | Rounded _ o) _ None _) =>
          match o with
          | Floor (Line j) | Trunc (Line j) =>
              let d := sum (variable (atom Slip i)) (variable (atom Ideal j)) in
              bound s lines assumed (substitute (atom Value i) d goal)
          | _ => Failed
          end
      | _ => Failed
      end
  | Cancel back s =>
      let i := line back in
      need e := PositiveMap.find i lines in
      match step_of (code e) with
      | Some (_, Div _ b) =>
          need _ := (let? y := known_of lines b in inverse y) in
          match of_operand lines b with
          | [divisor] => bound s lines assumed (cancel (atom Extra i) divisor goal)
          | _ => Failed
          end
      | _ => Failed
      end
  | Split back yes no =>
      let i := line back in
      need e := PositiveMap.find i lines in need (_, o) := step_of (code e) in
      need (a, r, b) := condition o in
      need x := known_of lines a in need y := known_of lines b in
      let side r arm flag s :=
        match (let? (x, y, d) := compared x r y in
               let? narrowed := narrow_operand lines a x in
               let? narrowed := narrow_operand narrowed b y in Some (narrowed, d)) with
        | Some (narrowed, d) =>
            s narrowed ((difference (of_operand lines a) (of_operand lines b), d) :: assumed)
              (with_ideal i e false (option_map arm (arms lines o)) (decided i o flag goal))
        | None => Impossible
        end in
      one_of (side r fst 1 (bound yes)) (side (negated r) snd 0 (bound no))
  | Use n m e s =>
      need (p, a) := nth_error assumed n in
      and_then (bound s lines assumed (difference goal (product (number m e) p)))
               (fun b => Within (plus (times (constant m e) a) b))
  | Absurd s =>
      need (p, a) := hd_error assumed in
      and_then (bound s lines assumed p) (fun b => if meet a b then Failed else Impossible)
  | Refresh back s =>
      let i := line back in
      need e := PositiveMap.find i lines in need (_, o) := step_of (code e) in
      need a := ideal_fact lines o in
      match improved f given lines e a with
      | Some e => bound s (PositiveMap.add i e lines) assumed goal
      | None => Impossible
      end
  | Ends back s =>
      need e := PositiveMap.find (line back) lines in need (l, h) := ends lines e in
      at_ends (atom Value (line back)) l h goal (bound s lines assumed)
  | Corner k back s =>
      let x := atom k (line back) in need a := fact_of x in
      at_ends x (number (lo a) (scale a)) (number (hi a) (scale a)) goal (bound s lines assumed)
  | Factor k back s =>
      let x := atom k (line back) in need a := fact_of x in
      match factored x goal with
      | (rest, []) => and_then (bound s lines assumed rest) (fun b => Within (times a b))
      | _ => bound s lines assumed goal
      end
  | Part atoms s t =>
      let chosen := map (fun '(k, back) => atom k (line back)) atoms in
      let (p, q) := partition (fun u => existsb (fun x => mentions x u) chosen) goal in
      and_then (bound s lines assumed p) (fun a =>
      and_then (bound t lines assumed q) (fun b => Within (plus a b)))
  | Multiple m e s =>
      if (if 0 <? m then vanishes f given lines (Some (m, e, [])) goal else false)
      then and_then (bound s lines assumed goal) (multiples (constant m e)) else Failed
  end.

End Bound.

(** * Soundness *)

Local Open Scope R_scope.

Definition shows (o : outcome) (x : R) : Prop :=
  match o with Failed => True | Impossible => False | Within a => within a x end.

Lemma and_then_shows : forall o next x y, shows o x -> (forall a, within a x -> shows (next a) y) ->
  shows (and_then o next) y.
Proof. intros [| |a] next x y; cbn; auto. Qed.

Lemma one_of_shows : forall o p x, shows o x \/ shows p x -> shows (one_of o p) x.
Proof. intros [| |a] [| |b] x; cbn; try tauto. apply within_hull. Qed.

Lemma multiples_shows : forall step a y k, within step y -> within a (IZR k * y) ->
  shows (multiples step a) (IZR k * y).
Proof.
  intros step a y k in_step in_a. unfold multiples.
  take (quotient_sound _ _ _ Zfloor_div _ _ _ _ in_a in_step) as floors [positive in_floors].
  take (quotient_sound _ _ _ Zfloor_div _ _ _ _ (within_opposite _ _ in_a) in_step)
    as mirrored [_ in_ceilings%within_opposite].
  replace (IZR k * y / y) with (IZR k) in in_floors by (field; lra).
  replace (- (IZR k * y) / y) with (IZR (- k)) in in_ceilings by (rewrite opp_IZR; field; lra).
  rewrite Zfloor_IZR in in_floors, in_ceilings. rewrite opp_IZR, Ropp_involutive in in_ceilings.
  take (meet_keeps _ _ _ in_floors in_ceilings) as counts in_counts.
  rewrite Rmult_comm. now apply within_times.
Qed.

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given}.
Notation total := (terms_value (atom_value v)).

Lemma narrow_sound : forall depth lines i a, true_table v lines -> within a (v i) ->
  surely (true_table v) (narrow f depth lines i a).
Proof.
  induction depth as [|depth IH]; intros lines i a truthful in_a; cbn [narrow];
    generalize (truthful i); destruct (PositiveMap.find i lines) as [e|];
      try (intros _; exact truthful).
  intros truth. take (meet_keeps _ _ _ (true_known truth) in_a) as b in_b.
  assert (float : keeps (match line_format f e with Some g => as_float g b | None => Some b end)
    (v i)).
  { generalize (rounded_line i e truth). destruct (line_format f e) as [g|]; [|trivial].
    intros rounds. apply as_float_keeps; [rewrite rounds; apply rounded_is_float | exact in_b]. }
  take float as c in_c. cbv zeta. set (narrowed := PositiveMap.add _ _ _).
  assert (better : true_table v narrowed) by now apply every_entry_add, with_known.
  clearbody narrowed.
  assert (back : forall m n x rest, within rest (term_value (atom_value v) (m, n, [x])) ->
    surely (true_table v)
      match parts x, power_of_two (constant m n) with
      | Some (Value, j),
        Some (sign, n) => narrow f depth narrowed j (times rest (constant sign (- n)))
      | _, _ => Some narrowed
      end).
  { intros m n x rest. unfold term_value. cbn [fst snd monomial_value fold_right].
    unfold atom_value.
    destruct (parts x) as [[[] j]|]; trivial.
    generalize (power_of_two_sound _ _ (within_constant m n)).
    destruct (power_of_two _) as [[sign k]|]; trivial.
    intros [one%(inverse_of_power sign k) ->] in_rest.
    apply (IH _ _ _ better). generalize (within_times _ _ _ _ in_rest (within_constant sign (- k))).
    cbn [meaning]. now rewrite (Rmult_comm (dyadic sign k)), Rmult_assoc, one, !Rmult_1_r. }
  generalize (definition_sound truthful i e truth).
  destruct (definition lines i e) as [p|]; cbn [if_some].
  - intros same. rewrite same in in_c.
    destruct p as [|[[m n] [|x [|]]] [|[[m' n'] [|]] [|]]]; try exact better; apply back.
    + cbn [terms_value] in in_c. now rewrite Rplus_0_r in in_c.
    + generalize (within_minus _ _ _ _ in_c (within_constant m' n')). cbn [terms_value].
      change (term_value _ (m', n', [])) with (dyadic m' n' * 1).
      now replace (_ - _) with (term_value (atom_value v) (m, n, [x])) by ring.
  - intros _. generalize (entry_step truth). destruct (step_of (code e)) as [[t o]|]; trivial.
    destruct o as [| |[j|]| | | | | | | | | | | | | | | |]; trivial.
    destruct (rounding e) eqn:kept; trivial.
    intros step. rewrite (unrounded_value truth step kept) in in_c. cbn [ideal value] in in_c.
    apply (IH _ _ _ better), within_hull. rewrite abs_as_choice in in_c.
    destruct (Rlt_bool _ _); [right | now left]. rewrite <- (Ropp_involutive (v j)).
    now apply within_opposite.
Qed.

Lemma narrow_operand_sound : forall lines a x, true_table v lines -> within x (value v a) ->
  surely (true_table v) (narrow_operand f lines a x).
Proof. intros lines [i|m e] x truthful in_x; [now apply narrow_sound | exact truthful]. Qed.

Lemma with_ideal_value : forall i e relative ideal goal, true_entry v i e ->
  if_some (fun d => ideal_at v i = total d) ideal ->
    total (with_ideal i e relative ideal goal) = total goal.
Proof.
  intros i e relative ideal goal truth is_ideal. unfold with_ideal.
  generalize (true_rounding truth).
  destruct (rounding e), ideal as [d|]; cbn [if_some] in is_ideal; intros kept;
    rewrite ?substitute_value; trivial; rewrite atom_means; try (cbn [meaning]; congruence).
  all: destruct relative; autorewrite with values; [apply value_from_ratio | cbn [meaning]; ring].
Qed.

Lemma ideal_terms_sound : forall lines i e, true_table v lines -> true_entry v i e ->
  if_some (fun d => ideal_at v i = total d) (ideal_terms lines i e).
Proof.
  intros lines i e truthful truth. unfold ideal_terms. take (entry_step truth) as [t o] step.
  rewrite (ideal_of_step step). exact (expansion_sound truthful i t o step).
Qed.

Lemma unfolded_value : forall lines i relative goal, true_table v lines ->
  if_some (fun p => total p = total goal) (unfolded lines i relative goal).
Proof.
  intros lines i relative goal truthful. unfold unfolded. take (truthful i) as e truth.
  cbn [if_some].
  pose proof (ideal_terms_sound lines i e truthful truth) as ideal.
  assert (same : if_some (fun d => v i = total d)
    (if point (known e) then definition lines i e else same e)).
  { destruct (point _); [now apply definition_sound | apply truth]. }
  destruct (if point (known e) then _ else _) as [d|]; [|now apply with_ideal_value].
  rewrite with_ideal_value; [now apply substitute_value | exact truth|].
  generalize (true_rounding truth). destruct (rounding e); [trivial | now intros <-].
Qed.

Lemma at_ends_shows : forall x l h goal next, (forall p, shows (next p) (total p)) ->
  total l <= atom_value v x <= total h -> shows (at_ends x l h goal next) (total goal).
Proof.
  intros x l h goal next sound between. unfold at_ends.
  generalize (factored_value (atom_value v) x goal).
  destruct (factored x goal) as [[|t slope] others]; [trivial|]. generalize (t :: slope).
  clear t slope.
  intros slope linear. destruct (existsb _ _); [apply sound|]. cbn [fst snd] in linear.
  generalize (one_of_shows _ (next (sum (product slope h) others)) _
    (or_introl (sound (sum (product slope l) others)))).
  generalize (one_of_shows (next (sum (product slope l) others)) _ _
    (or_intror (sound (sum (product slope h) others)))).
  destruct (one_of _ _) as [| |a]; trivial. cbn [shows and_then]. autorewrite with values.
  intros at_h at_l.
  destruct (product_between (total slope) _ _ _ between) as [rising falling].
  destruct (Rle_or_lt 0 (total slope));
    [apply (within_span _ _ _ _ _ at_l at_h) | apply (within_span _ _ _ _ _ at_h at_l)]; lra.
Qed.

Definition true_assumptions : list (list term * fact) -> Prop :=
  Forall (fun '(p, a) => within a (total p)).

Lemma decided_value : forall i t o a r b goal, computes v i t o -> condition o = Some (a, r, b) ->
  total (decided i o (if related (value v a) r (value v b) then 1 else 0)%Z goal) = total goal.
Proof.
  intros i t o a r b goal step is_condition. destruct o; try reflexivity.
  all: injection is_condition as <- <- <-; apply substitute_value.
  all: rewrite atom_means, number_value, dyadic_integer; cbn [meaning]; rewrite step; cbn [extra].
  all: now destruct (related _ _ _).
Qed.

Theorem bound_sound : forall here s lines assumed goal, true_table v lines ->
  true_assumptions assumed ->
  shows (bound f given here s lines assumed goal) (total goal).
Proof.
  intros here.
  induction s as [|s IH t IH'|back s IH|back s IH|back s IH|back s IH|back s IH|back s IH t IH'
                  |n m e s IH|s IH|back s IH|back s IH|k back s IH|k back s IH|atoms s IH t IH'
                  |m e s IH];
    intros lines assumed goal truthful granted; cbn [bound]; cbv zeta;
    try (generalize (line here back); intros i).
  - now take (evaluate_sound _ _ (atom_fact_sound truthful) goal) as a in_a.
  - apply and_then_shows with (total goal); [now apply IH|]. intros a in_a.
    apply and_then_shows with (total goal); [now apply IH'|]. intros b in_b.
    now take (meet_keeps _ _ _ in_a in_b) as c in_c.
  - take (unfolded_value lines i false goal truthful) as p <-. now apply IH.
  - take (unfolded_value lines i true goal truthful) as p <-. now apply IH.
  - take (truthful i) as e truth.
    rewrite <- (with_ideal_value i e false _ goal truth (ideal_terms_sound _ _ _ truthful truth)).
    now apply IH.
  - take (truthful i) as e truth.
    generalize (entry_step truth), (fun t o => unrounded_value (t := t) (o := o) truth).
    destruct e as [[| |t o|t o|] a [|] p]; try easy; cbn [code step_of if_some rounding];
      intros step kept.
    all: specialize (kept t o step eq_refl);
      destruct o as [| | | | | | | | |[j|]|[j|]| | | | | | | |]; try exact I.
    all: erewrite <- (substitute_value _ (atom Value i) _ goal); [now apply IH|].
    all: autorewrite with values; cbn [meaning]; rewrite step, kept; cbn [slip]; ring.
  - take (truthful i) as e truth. take (entry_step truth) as [t o] step.
    destruct o as [| | | | | |a b| | | | | | | | | | | |]; try exact I.
    take (operand_bounds truthful b) as y in_y. take (inverse_sound _ _ in_y) as z [nonzero _].
    generalize (of_operand_value truthful b). destruct (of_operand lines b) as [|divisor [|]];
      try easy.
    cbn [terms_value]. rewrite Rplus_0_r. intros is_b.
    rewrite <- (cancel_value _ (atom Extra i) divisor goal); [now apply IH|].
    rewrite is_b, atom_means. cbn [meaning]. rewrite step. now apply Rinv_l.
  - take (truthful i) as e truth. take (entry_step truth) as [u o] step.
    destruct (condition o) as [[[a r] b]|] eqn:is_condition; [|exact I].
    take (operand_bounds truthful a) as x in_x. take (operand_bounds truthful b) as y in_y.
    pose proof (arms_sound truthful o a r b is_condition) as chosen. apply one_of_shows.
    rewrite <- (decided_value i u o a r b goal step is_condition).
    destruct (related_spec (value v a) r (value v b)) as [side|side]; [left | right].
    all: take (compared_keeps _ _ _ _ _ in_x in_y side) as [[x' y'] d] (in_x' & in_y' & in_d).
    all: take (narrow_operand_sound _ _ _ truthful in_x') as once true_once.
    all: take (narrow_operand_sound _ _ _ true_once in_y') as twice true_twice.
    all: erewrite <- (with_ideal_value i e false _ (decided _ _ _ goal) truth);
      [(apply IH || apply IH'); [exact true_twice|] | rewrite (ideal_of_step step);
        now take chosen as [yes no] same].
    all: constructor; [now rewrite difference_value, !(of_operand_value truthful) | exact granted].
  - destruct (nth_error assumed n) as [[p a]|] eqn:assumption; [|exact I].
    apply nth_error_In, (proj1 (Forall_forall _ _) granted) in assumption.
    eapply and_then_shows; [now apply IH|]. intros b in_b. autorewrite with values in in_b.
    replace (total goal) with (dyadic m e * total p + (total goal - dyadic m e * total p)) by ring.
    apply within_plus; [now apply within_times; [apply within_constant|] | exact in_b].
  - destruct assumed as [|[p a] others]; [exact I|]. eapply and_then_shows; [now apply IH|].
    intros b in_b. now take (meet_keeps _ _ _ (Forall_inv granted) in_b) as c _.
  - take (truthful i) as e truth. take (entry_step truth) as [t o] step.
    take (ideal_fact_sound truthful o) as a in_a. rewrite <- (ideal_of_step step) in in_a.
    take (improved_sound truthful i e a truth in_a) as new better.
    now apply IH; [apply every_entry_add|].
  - take (truthful i) as e truth. take (ends_sound truthful i e truth) as [l h] between.
    apply at_ends_shows; auto.
  - take (atom_fact_sound truthful (atom k i)) as a [in_a _]. apply at_ends_shows; [auto|].
    now rewrite !number_value.
  - take (atom_fact_sound truthful (atom k i)) as a in_a.
    generalize (factored_value (atom_value v) (atom k i) goal).
    destruct (factored _ goal) as [rest [|]]; [|auto]. cbn [fst snd terms_value]. rewrite Rplus_0_r.
    intros ->.
    eapply and_then_shows; [now apply IH|]. intros b. now apply within_times.
  - set (test := fun u => existsb _ _). rewrite (partition_value _ test goal).
    destruct (partition test goal) as [p q].
    eapply and_then_shows; [now apply IH|]. intros a in_a.
    eapply and_then_shows; [now apply IH'|]. intros b. now apply within_plus.
  - destruct (0 <? m)%Z; [|exact I]. destruct (vanishes _ _ _ _ _) eqn:divides; [|exact I].
    apply (vanishes_sound truthful) in divides as [k multiple].
    eapply and_then_shows; [now apply IH|]. rewrite multiple. intros a. apply multiples_shows.
    unfold term_value. cbn. rewrite Rmult_1_r. apply within_constant.
Qed.

End Soundness.
