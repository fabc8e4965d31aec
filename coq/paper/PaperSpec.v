(** The paper's algorithms and what is claimed of them. Like [Spec], this file
    holds definitions only. The theorems are at its end. *)

From Coq Require Import ZArith Reals List Permutation.
From Obligen Require Import Spec.
Import ListNotations.
Local Open Scope Z_scope.

(** * The limits, at precision t *)

(** (p-1)/2 (p^(N-1) + (p-2)^(N-1)) < 2^t *)
Definition delay (t N p : Z) : bool :=
  (p - 1) * (p ^ (N - 1) + (p - 2) ^ (N - 1)) <? 2 ^ (t + 1).

(** Bisection for the last x in [base, base + 2^bits) that is [good]. *)
Fixpoint largest (good : Z -> bool) (bits : nat) (base : Z) : Z :=
  match bits with
  | O => base
  | S k => let next := base + 2 ^ Z.of_nat k in
           largest good k (if good next then next else base)
  end.

(** Both are 1 where nothing from 2 upward fits. *)
Definition Nmax (t p : Z) : Z := largest (fun N => delay t N p) (Z.to_nat (Z.log2_up (t + 1))) 1.
Definition pmax (t N : Z) : Z := largest (delay t N) (Z.to_nat ((t + 1) / N + 1)) 1.

(** (F_k, F_(k+1)), where F_0 = 0, F_1 = 1 and F_(k+2) = q F_(k+1) + F_k. *)
Fixpoint fibonacci (q : Z) (k : nat) : Z * Z :=
  match k with
  | O => (0, 1)
  | S k => let F := fibonacci q k in (snd F, q * snd F + fst F)
  end.

Definition sharp_bound (N : nat) (p : Z) : Z := (p - 1) * fst (fibonacci (p - 1) N).

(** * The loops

    Right-hand sides do not interact, so the loops are written for one column.
    A vector is a list, and travels with the index of its first entry. *)

Record machine (number : Type) := {
  load : Z -> number;
  sub : number -> number -> number;
  mul : number -> number -> number;
  remainder : Z -> number -> number
}.
Arguments load {number}.
Arguments sub {number}.
Arguments mul {number}.
Arguments remainder {number}.

Section Loops.
Context {number : Type} (m : machine number) (A : nat -> nat -> Z).

Fixpoint subtract_products (y : number) (i j : nat) (xs : list number) : number :=
  match xs with
  | [] => y
  | x :: rest => subtract_products (sub m y (mul m (load m (A i j)) x)) i (S j) rest
  end.

Fixpoint dtrsm (i : nat) (bs : list number) : list number :=
  match bs with
  | [] => []
  | b :: rest => let xs := dtrsm (S i) rest in subtract_products b i (S i) xs :: xs
  end.

Fixpoint dgemm_neg (i : nat) (ys : list number) (j : nat) (xs : list number) :=
  match ys with
  | [] => []
  | y :: rest => subtract_products y i j xs :: dgemm_neg (S i) rest j xs
  end.

Variables (t p : Z).

Definition dremm : list number -> list number := map (remainder m p).

(** DTRSM does not touch its last row, which is therefore already reduced. *)
Fixpoint dremm_but_last (xs : list number) : list number :=
  match xs with
  | x :: (_ :: _) as rest => remainder m p x :: dremm_but_last rest
  | _ => xs
  end.

(** A product in slices of at most 2^t / (p-1)^2 terms, reduced after each.
    [fuel] only makes the recursion structural. *)
Fixpoint reduced_product (fuel i : nat) (ys : list number)
    (j : nat) (xs : list number) : list number :=
  match fuel, xs with
  | S fuel, _ :: _ =>
      let slice := Z.to_nat (Z.min (2 ^ t / ((p - 1) * (p - 1))) (Z.of_nat (length xs))) in
      reduced_product fuel i (dremm (dgemm_neg i ys j (firstn slice xs)))
                      (slice + j) (skipn slice xs)
  | _, _ => ys
  end.

Fixpoint lz_trsm (fuel i : nat) (bs : list number) : list number :=
  match fuel with
  | O => bs
  | S fuel =>
      if Z.of_nat (length bs) <=? Nmax t p then dremm_but_last (dtrsm i bs)
      else let P := Nat.div2 (length bs) in
           let x2 := lz_trsm fuel (P + i) (skipn P bs) in
           let b1 := reduced_product (length x2) i (firstn P bs) (P + i) x2 in
           lz_trsm fuel i b1 ++ x2
  end.

(** Column k of the solution of A X = B, where A is N by N. *)
Definition solve (N : nat) (B : nat -> nat -> Z) (k : nat) : list number :=
  lz_trsm N 0 (map (fun i => load m (B i k)) (seq 0 N)).

End Loops.

(** * Machines *)

Definition integers : machine Z :=
  {| load z := z; sub := Z.sub; mul := Z.mul; remainder p x := x mod p |}.

Definition real_remainder (p : Z) (x : R) : R :=
  (x - IZR p * IZR (Raux.Zfloor (x / IZR p)))%R.

(** Floating point as it is, in any rounding mode. *)
Definition floats (f : format) (mode : R -> Z) : machine R :=
  {| load z := round_to f mode (IZR z);
     sub x y := round_to f mode (x - y);
     mul x y := round_to f mode (x * y);
     remainder p x := round_to f mode (real_remainder p x) |}.

(** Floating point under watch: a number carries the claim that nothing on the
    way to it rounded or overflowed. Every operation feeds some result. *)
Definition watched (f : format) : machine (R * Prop) :=
  let step x clean := (nearest_even f x, clean /\ representable f x) in
  {| load z := step (IZR z) True;
     sub x y := step (fst x - fst y)%R (snd x /\ snd y);
     mul x y := step (fst x * fst y)%R (snd x /\ snd y);
     remainder p x := step (real_remainder p (fst x)) (snd x) |}.

(** * Claims *)

Definition residue (p x : Z) : Prop := 0 <= x <= p - 1.
Definition residues (p : Z) (A : nat -> nat -> Z) : Prop := forall i j, residue p (A i j).

(** [P] holds of every product and every difference in the integer run. *)
Fixpoint row_values (P : Z -> Prop) (A : nat -> nat -> Z) (y : Z) (i j : nat) (xs : list Z) :=
  match xs with
  | [] => True
  | x :: rest => P (A i j * x) /\ P (y - A i j * x) /\
                 row_values P A (y - A i j * x) i (S j) rest
  end.

Fixpoint dtrsm_values (P : Z -> Prop) (A : nat -> nat -> Z) (i : nat) (bs : list Z) :=
  match bs with
  | [] => True
  | b :: rest => dtrsm_values P A (S i) rest /\
                 row_values P A b i (S i) (dtrsm integers A (S i) rest)
  end.

Definition fits (f : format) (z : Z) : Prop := representable f (IZR z).

(** No entry of Y - A X rounds on its way, for inner dimensions up to M. *)
Definition dgemm_neg_never_rounds (f : format) (M p : Z) : Prop :=
  forall A y i j xs, residues p A -> residue p y -> Forall (residue p) xs ->
  Z.of_nat (length xs) <= M -> row_values (fits f) A y i j xs.

Definition dtrsm_never_rounds (f : format) (N p : Z) : Prop :=
  forall A i bs, residues p A -> Forall (residue p) bs ->
  Z.of_nat (length bs) = N -> dtrsm_values (fits f) A i bs.

Definition unit_upper_triangular (A : nat -> nat -> Z) : Prop :=
  forall i, A i i = 1 /\ forall j, (j < i)%nat -> A i j = 0.

Fixpoint dot (A : nat -> nat -> Z) (i j : nat) (xs : list Z) : Z :=
  match xs with [] => 0 | x :: rest => A i j * x + dot A i (S j) rest end.

(** For every size N and every column k, LZ_TRSM modulo p gives the same
    residues X in integers and in floating point, never rounds, and A X = B. *)
Definition lz_trsm_correct (f : format) (p : Z) : Prop :=
  forall N A B k, unit_upper_triangular A -> residues p A -> residues p B ->
  let t := Zpos (precision f) in
  let X := solve integers A t p N B k in
  length X = N /\ Forall (residue p) X /\
  (forall i, (i < N)%nat -> dot A i 0 X mod p = B i k) /\
  Forall2 (fun x z => fst x = IZR z /\ snd x) (solve (watched f) A t p N B k) X /\
  forall mode, Generic_fmt.Valid_rnd mode ->
  Forall2 (fun x z => x = IZR z) (solve (floats f mode) A t p N B k) X.

(** * Any order of summation *)

(** A way to add up terms, as a BLAS may choose it. *)
Inductive grouping :=
| Cleared          (* an accumulator that starts at zero *)
| Stored (z : Z)   (* a term that is rounded on its own *)
| Fused (z : Z)    (* a product that enters an FMA unrounded *)
| Negated (g : grouping)
| Plus (g h : grouping).

Fixpoint terms_of (g : grouping) : list Z :=
  match g with
  | Cleared => []
  | Stored z | Fused z => [z]
  | Negated g => map Z.opp (terms_of g)
  | Plus g h => terms_of g ++ terms_of h
  end.

Fixpoint computed (rnd : R -> R) (g : grouping) : R :=
  match g with
  | Cleared => 0
  | Stored z => rnd (IZR z)
  | Fused z => IZR z
  | Negated g => - computed rnd g
  | Plus g h => rnd (computed rnd g + computed rnd h)
  end%R.

(** No term and no partial sum rounds or overflows. *)
Fixpoint every_part_fits (f : format) (g : grouping) : Prop :=
  representable f (computed (no_rounding f) g) /\
  match g with
  | Negated g => every_part_fits f g
  | Plus g h => every_part_fits f g /\ every_part_fits f h
  | _ => True
  end.

Fixpoint negated_products (A : nat -> nat -> Z) (i j : nat) (xs : list Z) : list Z :=
  match xs with [] => [] | x :: rest => - (A i j * x) :: negated_products A i (S j) rest end.

(** However the terms of y - A x are ordered, grouped and fused, and in every
    rounding mode, the sum is that of the integer run. *)
Definition entry_in_any_order (f : format) A (y : Z) (i j : nat) (xs : list Z) : Prop :=
  forall g, Permutation (terms_of g) (y :: negated_products A i j xs) ->
  every_part_fits f g /\
  forall mode, Generic_fmt.Valid_rnd mode ->
  computed (round_to f mode) g = IZR (subtract_products integers A y i j xs).

Fixpoint rows_in_any_order (f : format) A (i : nat) (bs : list Z) : Prop :=
  match bs with
  | [] => True
  | b :: rest => rows_in_any_order f A (S i) rest /\
                 entry_in_any_order f A b i (S i) (dtrsm integers A (S i) rest)
  end.

Definition dgemm_neg_in_any_order (f : format) (M p : Z) : Prop :=
  forall A y i j xs, residues p A -> residue p y -> Forall (residue p) xs ->
  1 <= Z.of_nat (length xs) <= M -> entry_in_any_order f A y i j xs.

Definition dtrsm_in_any_order (f : format) (N p : Z) : Prop :=
  forall A i bs, residues p A -> Forall (residue p) bs ->
  Z.of_nat (length bs) = N -> rows_in_any_order f A i bs.

(** Within the paper's two limits, both routines are exact on any BLAS that adds
    up each entry's own terms. *)
Definition exact_in_any_order (f : format) (p : Z) : Prop :=
  let t := Zpos (precision f) in
  (forall M, (p - 1) * (p - 1) * M <= 2 ^ t -> dgemm_neg_in_any_order f M p) /\
  (forall N, 2 <= N -> N <= Nmax t p -> dtrsm_in_any_order f N p).
