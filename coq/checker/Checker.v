(** The checker that Coq runs on a whole trace. It keeps an entry for each line,
    which a [rule] derives from the entries before it. The rule [plain] here does
    exact sums and products; [Hints] has the rule for everything else. *)

From Coq Require Import ZArith Reals List Bool FMapPositive.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Runs.
Import ListNotations.
Local Open Scope Z_scope.

(** * What Gappa certifies *)

Inductive obligation :=
| Unrounded (f : format) (g : Z)
| Absolute (f : format) (top : Z)
| Relative (f : format)
| RelativeNormal (f : format).

Definition error_exponent (f : format) (top : Z) := Z.max (top - Zpos (precision f)) (emin f) - 1.

Definition certified (o : obligation) : Prop :=
  let power := bpow radix2 in
  let relative f x := (Rabs (nearest_even f x - x) <= power (Zneg (precision f)) * Rabs x)%R in
  match o with
  | Unrounded f g => forall x,
      multiple g x -> (Rabs x <= power (g + Zpos (precision f))%Z)%R -> nearest_even f x = x
  | Absolute f top => forall x,
      (Rabs x <= power top)%R -> (Rabs (nearest_even f x - x) <= power (error_exponent f top))%R
  | Relative f => forall x, multiple (emin f) x -> relative f x
  | RelativeNormal f => forall x,
      (power (emin f + Zpos (precision f))%Z <= Rabs x <= power (emax f))%R -> relative f x
  end.

Definition same_format (f g : format) : bool :=
  Pos.eqb (precision f) (precision g) && (emin f =? emin g) && (emax f =? emax g).

(** Whether a certificate says that no number within [a] rounds. *)
Definition unrounded (given : list obligation) (f : format) (a : fact) : bool :=
  if is_zero a then true else
  let least := top a - Zpos (precision f) in
  existsb (fun o => match o with
                    | Unrounded h g => if least <=? g then
                                         if divisible g a then same_format f h else false
                                       else false
                    | _ => false
                    end) given.

(** * Entries *)

(** A sum of terms m * 2^e * a product of atoms, which [Polynomials] explains. *)
Definition terms := list (Z * Z * list positive).

Record entry := Entry {
  code : statement;
  known : fact;                 (* of the line's value *)
  rounding : option fact;       (* of its ideal result, unless that is known to be the value *)
  same : option terms;          (* that the value is known to equal *)
  residue : option (Z * terms)  (* a modulus, and what the value is congruent to *)
}.

Definition table := PositiveMap.t entry.

Definition known_of (lines : table) (a : operand) : option fact :=
  match a with
  | Line i => let? e := PositiveMap.find i lines in Some (known e)
  | Dyadic m e => Some (constant m e)
  end.

Definition same_line (a b : operand) : bool :=
  match a, b with Line i, Line j => Pos.eqb i j | _, _ => false end.

Definition ring_fact (lines : table) (o : operation) : option fact :=
  let of := known_of lines in
  let product a b :=
    let? x := of a in if same_line a b then Some (square x) else let? y := of b in Some (times x y) in
  match o with
  | Copy a => of a
  | Neg a => let? x := of a in Some (opposite x)
  | Add a b => let? x := of a in let? y := of b in Some (plus x y)
  | Sub a b => let? x := of a in let? y := of b in Some (minus x y)
  | Mul a b => product a b
  | Fma a b c => let? x := product a b in let? y := of c in Some (plus x y)
  | _ => None
  end.

(** * The checker *)

Definition rule := table -> positive -> statement -> option entry.

Definition plain (f : format) (given : list obligation) : rule := fun lines _ s =>
  let finite a := if below (emax f) a then Some (Entry s a None None None) else None in
  match s with
  | Input lo hi => finite (Fact lo hi 0 (Some 0))
  | Exact Default o | Rounded Default o =>
      let? a := ring_fact lines o in if unrounded given f a then finite a else None
  | _ => None
  end.

Fixpoint check_from (decide : rule) (integers : bool) (lines : table) (i : positive) (t : trace) :=
  match t with
  | [] => Some lines
  | s :: rest =>
      let? e := decide lines i s in
      if implb integers (divisible 0 (known e))
      then check_from decide integers (PositiveMap.add i e lines) (Pos.succ i) rest
      else None
  end.

Definition check (decide : rule) (integers : bool) (t : trace) (ranges : list (operand * Z * Z)) :=
  match check_from decide integers (PositiveMap.empty _) 1 t with
  | Some lines => forallb (fun '(a, l, h) =>
      match known_of lines a with Some x => between l h x | None => false end) ranges
  | None => false
  end.

(** * Soundness *)

Lemma same_format_sound : forall f g, same_format f g = true -> f = g.
Proof.
  intros [p l h] [p' l' h'] [[digits%Pos.eqb_eq least%Z.eqb_eq]%andb_prop most%Z.eqb_eq]%andb_prop.
  now f_equal.
Qed.

Lemma same_line_sound : forall a b, same_line a b = true -> a = b.
Proof. intros [i|] [j|]; try discriminate. now intros ->%Pos.eqb_eq. Qed.

Lemma some_certificate : forall given test, Forall certified given -> existsb test given = true ->
  exists o, certified o /\ test o = true.
Proof.
  intros given test proofs (o & inside & passes)%existsb_exists. exists o.
  split; [exact (proj1 (Forall_forall _ _) proofs o inside) | exact passes].
Qed.

Lemma unrounded_sound : forall given f a x, Forall certified given ->
  unrounded given f a = true -> within a x -> nearest_even f x = x.
Proof.
  intros given f a x proofs found in_a. unfold unrounded in found. destruct (is_zero a) eqn:a_zero.
  { rewrite (is_zero_sound a x a_zero in_a). apply round_0, valid_rnd_N. }
  apply (some_certificate _ _ proofs) in found as ([h g| | |] & proof & covers); try discriminate.
  destruct (Z.leb_spec (top a - Zpos (precision f)) g) as [small|]; [|discriminate].
  destruct (divisible g a) eqn:coarse; [|discriminate]. apply same_format_sound in covers as <-.
  apply proof; [now apply divisible_sound with a|].
  now apply Rle_trans with (1 := at_most_top a x in_a), bpow_le, Z.le_sub_le_add_r.
Qed.

Lemma integer_if_divisible : forall a x, divisible 0 a = true -> within a x -> integer x.
Proof.
  intros a x whole in_a. destruct (divisible_sound 0 a x whole in_a) as [k ->].
  exists k. apply dyadic_integer.
Qed.

Definition every_entry (P : positive -> entry -> Prop) (lines : table) : Prop :=
  forall i, if_some (P i) (PositiveMap.find i lines).

Lemma every_entry_add : forall (P : positive -> entry -> Prop) lines i e,
  every_entry P lines -> P i e -> every_entry P (PositiveMap.add i e lines).
Proof.
  intros P lines i e old new j. destruct (Pos.eq_dec j i) as [->|other].
  - now rewrite PositiveMap.gss.
  - now rewrite PositiveMap.gso.
Qed.

Section OneRun.
Variables (f : format) (v : memory) (true_entry : positive -> entry -> Prop).
Hypothesis true_bounds : forall i e, true_entry i e -> within (known e) (v i).

Lemma known_of_sound : forall lines, every_entry true_entry lines ->
  forall a, bounds (known_of lines a) (value v a).
Proof.
  intros lines truthful [i|m e]; [|apply within_constant].
  exact (if_some_then (Q := fun a => within a (v i)) (next := fun e => Some (known e))
                      (truthful i) (true_bounds i)).
Qed.

Lemma ring_fact_sound : forall lines o, every_entry true_entry lines ->
  bounds (ring_fact lines o) (ideal v o).
Proof.
  intros lines o truthful. pose proof (known_of_sound lines truthful) as of.
  assert (product : forall a b, bounds (ring_fact lines (Mul a b)) (value v a * value v b)).
  { intros a b. apply (if_some_then (of a)). intros x in_x. destruct (same_line a b) eqn:twice.
    - apply same_line_sound in twice as <-. now apply within_square.
    - apply (if_some_then (of b)). intros y. now apply within_times. }
  destruct o as [a|a| |a b|a b|a b| |a b c| | | | | | | | | | |]; try exact I.
  - apply of.
  - apply (if_some_then (of a)). intros x. apply within_opposite.
  - apply (if_some_then (of a)). intros x in_x.
    apply (if_some_then (of b)). intros y. now apply within_plus.
  - apply (if_some_then (of a)). intros x in_x.
    apply (if_some_then (of b)). intros y. now apply within_minus.
  - apply product.
  - apply (if_some_then (product a b)). intros x in_x.
    apply (if_some_then (of c)). intros y. now apply within_plus.
Qed.

(** From true entries, the rule gives a true entry, and only to a line that holds. *)
Definition sound_at (decide : rule) (i : positive) (s : statement) : Prop :=
  forall lines, every_entry true_entry lines ->
  if_some (fun e => true_entry i e /\ holds f v i s) (decide lines i s).

Lemma check_from_sound : forall decide integers t lines i,
  lines_from i t (sound_at decide) -> every_entry true_entry lines ->
  if_some (fun final => every_entry true_entry final /\ lines_from i t (good_line f v integers))
          (check_from decide integers lines i t).
Proof.
  intros decide integers. induction t as [|s t IH]; intros lines i; [now split|].
  intros [first rest] truthful. cbn [check_from].
  apply (if_some_then (first lines truthful)). intros e [true_e claim].
  destruct (implb _ _) eqn:whole; [|exact I].
  specialize (IH _ _ rest (every_entry_add _ _ _ _ truthful true_e)).
  destruct (check_from _ _ _ _ t); [|exact I]. destruct IH as [true_final good].
  refine (conj true_final (conj (conj _ claim) good)).
  intros ->. now apply integer_if_divisible with (known e), true_bounds.
Qed.

Theorem check_sound : forall decide integers t ranges,
  every_line t (sound_at decide) -> check decide integers t ranges = true ->
  good_run f v integers t ranges.
Proof.
  intros decide integers t ranges sound. unfold check.
  assert (start : every_entry true_entry (PositiveMap.empty _))
    by (intros i; now rewrite PositiveMap.gempty).
  generalize (check_from_sound decide integers t _ _ sound start).
  destruct (check_from _ _ _ _ t) as [final|]; [|discriminate].
  intros [truthful good] bounded. split; [exact good|]. intros a l h inside.
  apply (proj1 (forallb_forall _ _) bounded) in inside.
  generalize (known_of_sound final truthful a). destruct (known_of final a); [|discriminate].
  now apply between_sound.
Qed.

End OneRun.

Lemma within_input : forall l h z, l <= z <= h -> within (Fact l h 0 (Some 0)) (IZR z).
Proof.
  intros l h z [above below]. rewrite <- dyadic_integer.
  split; [split; now apply dyadic_le | now exists z].
Qed.

Theorem plain_sound : forall f given, Forall certified given -> forall integers t ranges,
  check (plain f given) integers t ranges = true -> checked f t integers ranges.
Proof.
  intros f given proofs integers t ranges accepted input v fits solved.
  apply (check_sound f v (fun i e => within (known e) (v i)) (fun _ _ same => same)) with (2 :=
    accepted).
  generalize (lines_both _ _ _ _ fits solved). apply lines_weaken.
  intros i s _ [fit equation] lines truthful.
  assert (step : forall o, v i = nearest_even f (ideal v o) ->
            if_some (fun e => within (known e) (v i) /\ holds f v i (Exact Default o))
                    (let? a := ring_fact lines o in
                     if unrounded given f a
                     then if below (emax f) a then Some (Entry s a None None None) else None else None)).
  { intros o rounds. generalize (ring_fact_sound v _ (fun _ _ same => same) lines o truthful).
    destruct (ring_fact lines o) as [a|] eqn:computed; [|trivial]. intros in_a.
    destruct (unrounded given f a) eqn:covered; [|exact I].
    destruct (below (emax f) a) eqn:small; [|exact I].
    rewrite (unrounded_sound given f a _ proofs covered in_a) in rounds. cbn [if_some holds].
    rewrite rounds. split; [exact in_a|]. repeat split; [now apply below_sound with a|].
    now destruct o. }
  destruct s as [l h| |[] o|[] o|]; try exact I; cbn [plain].
  - destruct (below _ _) eqn:small; [|exact I]. apply within_input in fit.
    cbn [if_some holds]. rewrite equation. split; [exact fit | exact (below_sound _ _ _ small fit)].
  - exact (step o equation).
  - generalize (step o equation). destruct (let? a := ring_fact lines o in _); [|trivial].
    now intros (in_e & well_defined & _).
Qed.
