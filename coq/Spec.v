(** What obligen's theorems say. This file holds definitions only, and they are
    all that a reader has to trust about a trace. Start from [exact] and [safe]
    at the end. *)

From Coq Require Import ZArith Reals List.
From Flocq Require Import Core.
Import ListNotations.
Local Open Scope R_scope.

(** * Floating-point formats *)

(** [emin] is the exponent of the smallest subnormal; 2^[emax] overflows. *)
Record format := Format { precision : positive; emin : Z; emax : Z }.

Definition binary32 := Format 24 (-149) 128.
Definition binary64 := Format 53 (-1074) 1024.
Definition binary80 := Format 64 (-16445) 16384.
Definition binary128 := Format 113 (-16494) 16384.

(** Flocq's rounding has no largest exponent, so overflow is stated apart. *)
Definition round_to (f : format) (mode : R -> Z) : R -> R :=
  round radix2 (FLT_exp (emin f) (Zpos (precision f))) mode.
Definition nearest_even (f : format) : R -> R := round_to f ZnearestE.
Definition no_rounding (x : R) : R := x.
Definition finite (f : format) (x : R) : Prop := Rabs x < bpow radix2 (emax f).

Definition integer (x : R) : Prop := exists z : Z, x = IZR z.
Definition integer_in (lo hi : Z) (x : R) : Prop :=
  exists z : Z, x = IZR z /\ (lo <= z <= hi)%Z.

(** * Traces *)

(** Lines are numbered from 1. [Dyadic m e] is m * 2^e. *)
Inductive operand := Line (i : positive) | Integer (z : Z) | Dyadic (m e : Z).

Inductive operation :=
| Copy (a : operand)
| Neg (a : operand)
| Add (a b : operand)
| Sub (a b : operand)
| Mul (a b : operand)
| Fma (a b c : operand)
| Rint (a : operand)
| Floor (a : operand)
| Remainder (a : operand) (p least : Z)  (* modulo p, from [least] upward *)
| AddIfNegative (a : operand) (p : Z)
| SubIfAtLeast (a : operand) (p : Z).

(** A sum of terms, each a coefficient times a product of lines. *)
Definition polynomial := list (Z * list positive).

Inductive statement :=
| Input (lo hi : Z)
| Exact (o : operation)    (* claimed not to round *)
| Rounded (o : operation)  (* allowed to round *)
| InRange (a : operand) (lo hi : Z)
| Congruent (a : operand) (q : polynomial) (p : Z).

Definition trace := list statement.

(** * Running a trace *)

Definition memory := positive -> R.

Definition value (v : memory) (a : operand) : R :=
  match a with
  | Line i => v i
  | Integer z => IZR z
  | Dyadic m e => F2R (Float radix2 m e)
  end.

(** The result of an operation before any rounding. *)
Definition ideal (v : memory) (o : operation) : R :=
  match o with
  | Copy a => value v a
  | Neg a => - value v a
  | Add a b => value v a + value v b
  | Sub a b => value v a - value v b
  | Mul a b => value v a * value v b
  | Fma a b c => value v a * value v b + value v c
  | Rint a => round radix2 (FIX_exp 0) ZnearestE (value v a)
  | Floor a => round radix2 (FIX_exp 0) Zfloor (value v a)
  | Remainder a p least =>
      value v a - IZR p * IZR (Zfloor ((value v a - IZR least) / IZR p))
  | AddIfNegative a p =>
      if Rlt_bool (value v a) 0 then value v a + IZR p else value v a
  | SubIfAtLeast a p =>
      if Rlt_bool (value v a) (IZR p) then value v a else value v a - IZR p
  end.

(** The machine rounds every operation, whatever is claimed about it. *)
Definition result (rnd : R -> R) (v : memory) (input : Z) (s : statement) : R :=
  match s with
  | Input _ _ => IZR input
  | Exact o | Rounded o => rnd (ideal v o)
  | InRange _ _ _ | Congruent _ _ _ => 0
  end.

Definition store (v : memory) (i : positive) (x : R) : memory :=
  fun j => if Pos.eqb j i then x else v j.

Fixpoint run_from (rnd : R -> R) (input : positive -> Z)
    (i : positive) (t : trace) (v : memory) : memory :=
  match t with
  | [] => v
  | s :: rest =>
      run_from rnd input (Pos.succ i) rest (store v i (result rnd v (input i) s))
  end.

(** The value of each line, when [input i] is read at line [i]. *)
Definition run (rnd : R -> R) (t : trace) (input : positive -> Z) : memory :=
  run_from rnd input 1 t (fun _ => 0).

(** * Claims *)

Fixpoint lines_from (i : positive) (t : trace)
    (P : positive -> statement -> Prop) : Prop :=
  match t with
  | [] => True
  | s :: rest => P i s /\ lines_from (Pos.succ i) rest P
  end.

Definition every_line := lines_from 1.

Definition admissible (t : trace) (input : positive -> Z) : Prop :=
  every_line t (fun i s =>
    match s with Input lo hi => (lo <= input i <= hi)%Z | _ => True end).

Definition polynomial_value (v : memory) (q : polynomial) : R :=
  fold_right (fun term sum =>
    IZR (fst term) * fold_right (fun i x => v i * x) 1 (snd term) + sum) 0 q.

Definition holds (v : memory) (i : positive) (s : statement) : Prop :=
  match s with
  | Input _ _ | Rounded _ => True
  | Exact o => v i = ideal v o
  | InRange a lo hi => IZR lo <= value v a <= IZR hi
  | Congruent a q p =>
      integer (value v a) /\
      exists k : Z, value v a = polynomial_value v q + IZR k * IZR p
  end.

(** For all inputs in range (and there are some), and in every rounding mode,
    the floating-point run is the run that never rounds; each of its values is
    an integer; nothing overflows; and every assertion holds. *)
Definition exact (f : format) (t : trace) : Prop :=
  (exists input, admissible t input) /\
  forall input, admissible t input ->
  forall mode, Valid_rnd mode ->
  let v := run (round_to f mode) t input in
  v = run no_rounding t input /\
  every_line t (fun i s => integer (v i) /\ finite f (v i) /\ holds v i s).

(** For a trace that rounds on purpose: when rounding is to nearest even, every
    [Exact] line is exact, nothing overflows, and every assertion holds. *)
Definition safe (f : format) (t : trace) : Prop :=
  (exists input, admissible t input) /\
  forall input, admissible t input ->
  let v := run (nearest_even f) t input in
  every_line t (fun i s => finite f (v i) /\ holds v i s).

(** The ranges that a report gives, which may be tighter than those asserted. *)
Definition enclosed (f : format) (t : trace) (ranges : list (operand * Z * Z)) :=
  forall input, admissible t input ->
  forall a lo hi, In (a, lo, hi) ranges ->
  IZR lo <= value (run (nearest_even f) t input) a <= IZR hi.
