(** Bounding a polynomial by a derivation, which obligen's analysis finds and Coq replays. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lra.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Narrowing Division Polynomials Meaning Ideals Steps.
From Obligen Require Import Atoms Expansions Laws Linear Splitting.
Export Laws Linear.
Import ListNotations.
Local Open Scope Z_scope.

Inductive derivation :=
| Evaluate                                            (* term by term *)
| Both (s t : derivation)                             (* what both find *)
| Unfold (back : Z) (s : derivation)                  (* a line as its ideal result plus an error *)
| UnfoldRelative (back : Z) (s : derivation)          (* as its ideal result times 1 + a ratio *)
| Slide (back : Z) (s : derivation)                   (* an integer part, past its operand's rounding *)
| Cancel (back : Z) (s : derivation)                  (* a divisor against its inverse *)
| Ends (back : Z) (s : derivation)                    (* a line at each of its symbolic ends *)
| Corner (k : kind) (back : Z) (s : derivation)       (* an atom at each of its bounds *)
| Factor (k : kind) (back : Z) (s : derivation)       (* an atom that divides every term *)
| Part (atoms : list (kind * Z)) (s t : derivation)   (* the terms with these atoms, and the others *)
| Split (back : Z) (r : relation) (m e : Z) (cone : list Z) (yes no : derivation)  (* see [Splitting] *)
| Linear (unfolded : list (kind * Z)) (limits : list limit).                   (* see [Linear] *)

(** [Impossible] means that no run is left in the piece at hand. *)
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

Section Bound.
Variables (f : format) (given : list obligation) (here : positive).

Notation line := (line here).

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

(** [next] on the goal with [x] at each end, if the goal is linear in it. *)
Definition at_ends (x : positive) (l h : list term) (goal : list term) (next : list term -> outcome) :=
  match factored x goal with
  | ([], _) => next goal
  | (slope, others) =>
      if existsb (mentions x) slope then next goal else
      and_then (one_of (next (sum (product slope l) others)) (next (sum (product slope h) others)))
               (fun a => Within (span a a))
  end.

Fixpoint bound (s : derivation) (lines : table) (goal : list term) :=
  let fact_of := atom_fact f given lines in
  match s with
  | Evaluate => need a := evaluate fact_of goal in Within a
  | Both s t => and_then (bound s lines goal) (fun a =>
                and_then (bound t lines goal) (fun b => found (meet a b)))
  | Unfold back s => need goal := unfolded lines (line back) false goal in bound s lines goal
  | UnfoldRelative back s =>
      need goal := unfolded lines (line back) true goal in bound s lines goal
  | Slide back s =>
      let i := line back in
      match PositiveMap.find i lines with
      | Some (Entry (Exact _ o | Rounded _ o) _ None _ _) =>
          match o with
          | Floor (Line j) | Trunc (Line j) =>
              let d := sum (variable (atom Slip i)) (variable (atom Ideal j)) in
              bound s lines (substitute (atom Value i) d goal)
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
          | [divisor] => bound s lines (cancel (atom Auxiliary i) divisor goal)
          | _ => Failed
          end
      | _ => Failed
      end
  | Ends back s =>
      need e := PositiveMap.find (line back) lines in need (l, h) := ends lines e in
      at_ends (atom Value (line back)) l h goal (bound s lines)
  | Corner k back s =>
      let x := atom k (line back) in need a := fact_of x in
      at_ends x (number (lo a) (scale a)) (number (hi a) (scale a)) goal (bound s lines)
  | Factor k back s =>
      let x := atom k (line back) in need a := fact_of x in
      match factored x goal with
      | (rest, []) => and_then (bound s lines rest) (fun b => Within (times a b))
      | _ => bound s lines goal
      end
  | Part atoms s t =>
      let chosen := map (fun '(k, back) => atom k (line back)) atoms in
      let (p, q) := partition (fun u => existsb (fun x => mentions x u) chosen) goal in
      and_then (bound s lines p) (fun a =>
      and_then (bound t lines q) (fun b => Within (plus a b)))
  | Split back r m e cone yes no =>
      let side r next := match piece f given here cone lines (line back) r m e with
                         | Some narrowed => next narrowed goal
                         | None => Impossible
                         end in
      one_of (side r (bound yes)) (side (negated r) (bound no))
  | Linear unfolded limits => need a := linear_bound f given here lines unfolded limits goal in Within a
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

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given}.
Notation total := (terms_value (atom_value v)).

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

Theorem bound_sound : forall here s lines goal, true_table v lines ->
  shows (bound f given here s lines goal) (total goal).
Proof.
  intros here.
  induction s as [|s IH t IH'|back s IH|back s IH|back s IH|back s IH|back s IH|k back s IH
                  |k back s IH|atoms s IH t IH'|back r m e cone s IH t IH'|atoms limits];
    intros lines goal truthful; cbn [bound]; cbv zeta;
    try (generalize (line here back); intros i).
  - now take (evaluate_sound _ _ (atom_fact_sound truthful) goal) as a in_a.
  - apply and_then_shows with (total goal); [now apply IH|]. intros a in_a.
    apply and_then_shows with (total goal); [now apply IH'|]. intros b in_b.
    now take (meet_keeps _ _ _ in_a in_b) as c in_c.
  - take (unfolded_value lines i false goal truthful) as p <-. now apply IH.
  - take (unfolded_value lines i true goal truthful) as p <-. now apply IH.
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
    rewrite <- (cancel_value _ (atom Auxiliary i) divisor goal); [now apply IH|].
    rewrite is_b, atom_means. cbn [meaning]. rewrite step. now apply Rinv_l.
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
  - apply one_of_shows. destruct (related_spec (v i) r (dyadic m e)) as [side|side]; [left | right];
      take (piece_sound here cone lines _ _ _ _ truthful side) as narrowed better; auto.
  - now take (linear_bound_sound truthful here atoms limits goal) as a in_a.
Qed.

End Soundness.
