(** What an atom stands for in a run, and what makes an entry true of that run. *)

From Coq Require Import ZArith Reals List FMapPositive.
From Flocq Require Import Core.
From Obligen Require Import Spec Facts Checker Polynomials.
Import ListNotations.

Definition step_of (s : statement) : option (type * operation) :=
  match s with Exact t o | Rounded t o => Some (t, o) | _ => None end.

(** The numbers that belong to a line. *)
Inductive kind :=
| Value
| Ideal
| Error  (* the value less the ideal result *)
| Ratio  (* that, over the ideal result *)
| Auxiliary  (* the number that makes a step a polynomial in its operands: see [auxiliary] *)
| Slip.  (* an integer part, less the ideal result of its operand *)

Definition atom (k : kind) (i : positive) : positive :=
  match k with
  | Value => i~1~0~1 | Ideal => i~1~0~0 | Error => i~0~1~1
  | Ratio => i~0~1~0 | Auxiliary => i~0~0~1 | Slip => i~0~0~0
  end%positive.

Definition parts (x : positive) : option (kind * positive) :=
  match x with
  | i~1~0~1 => Some (Value, i) | i~1~0~0 => Some (Ideal, i) | i~0~1~1 => Some (Error, i)
  | i~0~1~0 => Some (Ratio, i) | i~0~0~1 => Some (Auxiliary, i) | i~0~0~0 => Some (Slip, i)
  | _ => None
  end%positive.

(** A hint names lines by how far back they are, so that one serves many places. *)
Definition line (here : positive) (back : Z) : positive := Z.to_pos (Zpos here - back).

(** A polynomial as a hint writes it. *)
Definition written := list (Z * Z * list (kind * Z)).

Definition located (here : positive) : written -> list term :=
  fold_right (fun '(m, e, xs) =>
    sum [(m, e, fold_right (fun '(k, back) => insert (atom k (line here back))) [] xs)]) [].

Local Open Scope R_scope.

(** A run that rounds to nearest, with the statement of each line and proofs of the certificates. *)
Record setting (f : format) (given : list obligation) := Setting {
  value_at :> positive -> R;
  input_at : positive -> Z;
  code_at : positive -> statement;
  follows : forall i, value_at i = result nearest_even f value_at (input_at i) (code_at i);
  certificates : Forall certified given
}.
Arguments input_at {f given}.
Arguments code_at {f given}.
Arguments follows {f given}.
Arguments certificates {f given}.

Section Meaning.
Context {f : format} {given : list obligation} (v : setting f given).

Definition ideal_at (i : positive) : R :=
  match step_of (code_at v i) with Some (_, o) => ideal v o | None => v i end.

Definition auxiliary (o : operation) : R :=
  let x := value v in
  match o with
  | Rint a | Floor a | Trunc a => ideal v o - x a
  | Div _ b => / x b
  | Mod a m => IZR (Zfloor (x a / x m))
  | Bmod a m => IZR (Zfloor ((x a + IZR (Zfloor ((x m - 1) / 2))) / x m))
  | Fmod a m => IZR (Ztrunc (x a / x m))
  | Select a r b _ _ => if related (x a) r (x b) then 1 else 0
  | AddIfNegative a _ => if related (x a) Less (x (Integer 0)) then 1 else 0
  | SubIfAtLeast a m => if related (x a) AtLeast (x m) then 1 else 0
  | _ => 0
  end.

Definition slip (o : operation) : R :=
  match o with Floor (Line j) | Trunc (Line j) => ideal v o - ideal_at j | _ => 0 end.

Definition meaning (k : kind) (i : positive) : R :=
  let of_step number := match step_of (code_at v i) with Some (_, o) => number o | None => 0 end in
  match k with
  | Value => v i
  | Ideal => ideal_at i
  | Error => v i - ideal_at i
  | Ratio => (v i - ideal_at i) / ideal_at i
  | Auxiliary => of_step auxiliary
  | Slip => of_step slip
  end.

Definition atom_value (x : positive) : R :=
  match parts x with Some (k, i) => meaning k i | None => 0 end.

Lemma atom_means : forall k i, atom_value (atom k i) = meaning k i.
Proof. now intros []. Qed.

Record true_entry (i : positive) (e : entry) : Prop := {
  true_code : code e = code_at v i;
  true_known : within (known e) (v i);
  true_rounding : match rounding e with Some a => within a (ideal_at i)
    | None => v i = ideal_at i end;
  true_same : if_some (fun p => v i = terms_value atom_value p) (same e);
  true_residue : if_some (fun '(m, p) => exists k, v i - terms_value atom_value p = IZR k * IZR m)
                         (residue e);
  true_ends : forall l h, code e = InputBetween l h ->
    polynomial_value v l <= v i <= polynomial_value v h
}.

Definition true_table : table -> Prop := every_entry true_entry.

Lemma operand_bounds : forall lines, true_table lines -> forall a,
  bounds (known_of lines a) (value v a).
Proof. exact (known_of_sound v true_entry true_known). Qed.

(** Line [i] computes [o] in type [t]. *)
Definition computes (i : positive) (t : type) (o : operation) :=
  step_of (code_at v i) = Some (t, o).

Lemma entry_step : forall i e,
  true_entry i e -> if_some (fun '(t, o) => computes i t o) (step_of (code e)).
Proof.
  intros i e truth. unfold computes. rewrite (true_code i e truth).
  now destruct (step_of _) as [[t o]|].
Qed.

Lemma ideal_of_step : forall i t o, computes i t o -> ideal_at i = ideal v o.
Proof. unfold ideal_at. now intros i t o ->. Qed.

Lemma value_of_step : forall i t o, computes i t o ->
  v i = match format_of f t with Some g => nearest_even g (ideal_at i) | None => ideal_at i end.
Proof.
  intros i t o step. rewrite (ideal_of_step i t o step), (follows v i). unfold computes in step.
  now destruct (code_at v i); try discriminate; injection step as -> ->.
Qed.

Lemma unrounded_value : forall i e t o, true_entry i e -> computes i t o -> rounding e = None ->
  v i = ideal v o.
Proof.
  intros i e t o truth step kept. generalize (true_rounding i e truth).
  now rewrite kept, (ideal_of_step i t o step).
Qed.

Lemma value_from_ratio : forall i, v i = ideal_at i + ideal_at i * meaning Ratio i.
Proof.
  intros i. cbn [meaning]. destruct (Req_dec (ideal_at i) 0) as [nothing|]; [|now field].
  rewrite nothing, Rmult_0_l, Rplus_0_r. destruct (step_of (code_at v i)) as [[t o]|] eqn:step.
  - rewrite (value_of_step i t o step), nothing.
    destruct (format_of f t); [apply round_0, valid_rnd_N | reflexivity].
  - unfold ideal_at in nothing. now rewrite step in nothing.
Qed.

Lemma with_known : forall i e a, true_entry i e -> within a (v i) ->
  true_entry i (Entry (code e) a (rounding e) (same e) (residue e)).
Proof. intros i e a [] in_a. now split. Qed.

End Meaning.

Arguments true_code {f given v i e}.
Arguments true_known {f given v i e}.
Arguments true_rounding {f given v i e}.
Arguments true_same {f given v i e}.
Arguments true_residue {f given v i e}.
Arguments true_ends {f given v i e}.
Arguments operand_bounds {f given v lines}.
Arguments entry_step {f given v i e}.
Arguments ideal_of_step {f given v i t o}.
Arguments value_of_step {f given v i t o}.
Arguments unrounded_value {f given v i e t o}.

#[export] Hint Rewrite @atom_means : values.
