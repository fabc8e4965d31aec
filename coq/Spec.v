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
Definition no_rounding (f : format) (x : R) : R := x.
Definition finite (f : format) (x : R) : Prop := Rabs x < bpow radix2 (emax f).
Definition representable (f : format) (x : R) : Prop := nearest_even f x = x /\ finite f x.

Definition integer (x : R) : Prop := exists z : Z, x = IZR z.

(** * Traces *)

(** Lines are numbered from 1. [Dyadic m e] is m * 2^e. *)
Inductive operand := Line (i : positive) | Dyadic (m e : Z).
Definition Integer (z : Z) := Dyadic z 0.

(** A sum of products. *)
Definition polynomial := list (list operand).

Inductive relation := Less | AtMost | Equal | Different | AtLeast | Greater.

Inductive operation :=
| Copy (a : operand) | Neg (a : operand) | Abs (a : operand)
| Add (a b : operand) | Sub (a b : operand) | Mul (a b : operand) | Div (a b : operand)
| Fma (a b c : operand)
| Rint (a : operand) | Floor (a : operand) | Trunc (a : operand)
| Mod (a m : operand) | Bmod (a m : operand) | Fmod (a m : operand)
| AddIfNegative (a m : operand) | SubIfAtLeast (a m : operand)
| Select (a : operand) (r : relation) (b yes no : operand)
| Sum (terms : polynomial)  (* in any order and grouping *)
| Sqrt (a : operand).

(** [Default] is the trace's own format. The last two never round. *)
Inductive type := Default | Binary (f : format) | Int | Real.

Inductive claim :=
| InRange (a : operand) (lo hi : Z)
| Compare (p : polynomial) (r : relation) (q : polynomial)
| Congruent (p q : polynomial) (m : operand).

Inductive statement :=
| Input (lo hi : Z)
| InputBetween (lo hi : polynomial)   (* in earlier inputs *)
| Exact (t : type) (o : operation)    (* claimed not to round *)
| Rounded (t : type) (o : operation)  (* allowed to round *)
| Assert (c : claim).

Definition trace := list statement.

(** * Running a trace *)

Definition memory := positive -> R.

Definition value (v : memory) (a : operand) : R :=
  match a with Line i => v i | Dyadic m e => F2R (Float radix2 m e) end.

Definition polynomial_value (v : memory) (p : polynomial) : R :=
  fold_right (fun term sum => fold_right (fun a x => value v a * x) 1 term + sum) 0 p.

Definition related (x : R) (r : relation) (y : R) : bool :=
  match r with
  | Less => Rlt_bool x y | AtMost => Rle_bool x y
  | Equal => Req_bool x y | Different => negb (Req_bool x y)
  | AtLeast => Rle_bool y x | Greater => Rlt_bool y x
  end.

(** The result of an operation before any rounding. *)
Definition ideal (v : memory) (o : operation) : R :=
  let x := value v in
  let floor y := IZR (Zfloor y) in
  match o with
  | Copy a => x a | Neg a => - x a | Abs a => Rabs (x a)
  | Add a b => x a + x b | Sub a b => x a - x b | Mul a b => x a * x b | Div a b => x a / x b
  | Fma a b c => x a * x b + x c
  | Rint a => IZR (ZnearestE (x a)) | Floor a => floor (x a) | Trunc a => IZR (Ztrunc (x a))
  | Mod a m => x a - x m * floor (x a / x m)
  | Bmod a m => x a - x m * floor ((x a + floor ((x m - 1) / 2)) / x m)
  | Fmod a m => x a - x m * IZR (Ztrunc (x a / x m))
  | AddIfNegative a m => if related (x a) Less 0 then x a + x m else x a
  | SubIfAtLeast a m => if related (x a) AtLeast (x m) then x a - x m else x a
  | Select a r b yes no => if related (x a) r (x b) then x yes else x no
  | Sum terms => polynomial_value v terms
  | Sqrt a => sqrt (x a)
  end.

Definition format_of (f : format) (t : type) : option format :=
  match t with Default => Some f | Binary g => Some g | Int | Real => None end.

(** The machine rounds every floating-point step, whatever is claimed about it. *)
Definition result (rnd : format -> R -> R) (f : format) (v : memory) (input : Z) (s : statement) :=
  match s with
  | Input _ _ | InputBetween _ _ => IZR input
  | Exact t o | Rounded t o =>
      match format_of f t with Some g => rnd g (ideal v o) | None => ideal v o end
  | Assert _ => 0
  end.

Definition store (v : memory) (i : positive) (x : R) : memory :=
  fun j => if Pos.eqb j i then x else v j.

Fixpoint run_from rnd (f : format) (input : positive -> Z) (i : positive) (t : trace) (v : memory) :=
  match t with
  | [] => v
  | s :: rest => run_from rnd f input (Pos.succ i) rest (store v i (result rnd f v (input i) s))
  end.

(** The value of each line, when [input i] is read at line [i]. *)
Definition run rnd (f : format) (t : trace) (input : positive -> Z) : memory :=
  run_from rnd f input 1 t (fun _ => 0).

(** * Claims *)

Fixpoint lines_from (i : positive) (t : trace) (P : positive -> statement -> Prop) : Prop :=
  match t with
  | [] => True
  | s :: rest => P i s /\ lines_from (Pos.succ i) rest P
  end.

Definition every_line := lines_from 1.

Definition admissible (t : trace) (input : positive -> Z) : Prop :=
  let bound := polynomial_value (fun j => IZR (input j)) in
  every_line t (fun i s =>
    match s with
    | Input lo hi => (lo <= input i <= hi)%Z
    | InputBetween lo hi => bound lo <= IZR (input i) <= bound hi
    | _ => True
    end).

(** Every way to leave out some of a list. *)
Fixpoint sublists {A} (l : list A) : list (list A) :=
  match l with [] => [[]] | a :: rest => map (cons a) (sublists rest) ++ sublists rest end.

(** No step divides by zero, takes the root of a negative number, overflows or
    leaves its type. Whichever terms of a [Sum] are added, fused or not, the
    result is exact: so their order is free. *)
Definition defined (f : format) (v : memory) (x : R) (t : type) (o : operation) : Prop :=
  match format_of f t with Some g => finite g x | None => t = Int -> integer x end /\
  match o, format_of f t with
  | (Div _ m | Mod _ m | Bmod _ m | Fmod _ m), _ => value v m <> 0
  | Sqrt a, _ => 0 <= value v a
  | Sum terms, Some g =>
      forall some, In some (sublists terms) -> representable g (polynomial_value v some)
  | _, _ => True
  end.

Definition true_claim (v : memory) (c : claim) : Prop :=
  let x := polynomial_value v in
  match c with
  | InRange a lo hi => IZR lo <= value v a <= IZR hi
  | Compare p r q => related (x p) r (x q) = true
  | Congruent p q m =>
      integer (x p) /\ value v m <> 0 /\ exists k : Z, x p = x q + IZR k * value v m
  end.

Definition holds (f : format) (v : memory) (i : positive) (s : statement) : Prop :=
  match s with
  | Input _ _ | InputBetween _ _ => finite f (v i)
  | Exact t o => defined f v (v i) t o /\ v i = ideal v o
  | Rounded t o => defined f v (v i) t o
  | Assert c => true_claim v c
  end.

(** For all inputs in range (and there are some), and in every rounding mode,
    the floating-point run is the run that never rounds; each of its values is
    an integer; nothing overflows; and every assertion holds. *)
Definition exact (f : format) (t : trace) : Prop :=
  (exists input, admissible t input) /\
  forall input, admissible t input ->
  forall mode, Valid_rnd mode ->
  let v := run (fun g => round_to g mode) f t input in
  v = run no_rounding f t input /\
  every_line t (fun i s => integer (v i) /\ holds f v i s).

(** For a trace that rounds on purpose: when rounding is to nearest even, every
    [Exact] line is exact, nothing overflows, and every assertion holds. *)
Definition safe (f : format) (t : trace) : Prop :=
  (exists input, admissible t input) /\
  forall input, admissible t input ->
  every_line t (holds f (run nearest_even f t input)).

(** The ranges that a report gives, which may be tighter than those asserted. *)
Definition enclosed (f : format) (t : trace) (ranges : list (operand * Z * Z)) :=
  forall input, admissible t input ->
  forall a lo hi, In (a, lo, hi) ranges ->
  IZR lo <= value (run nearest_even f t input) a <= IZR hi.
