(* For the test beside this file: the lines at which Coq's entries are not those predicted. *)

From Coq Require Import ZArith List Bool FMapPositive.
From Obligen Require Import Spec Facts Checker Meaning Derivations Hints Premises Transformations.
Import ListNotations.
Local Open Scope Z_scope.

(* The two ends, each as m * 2^e, and the grain. *)
Inductive prediction := Predicted (m e n f : Z) (g : option Z).

Definition alike {A B} (test : A -> B -> bool) (a : option A) (b : option B) : bool :=
  match a, b with Some x, Some y => test x y | None, None => true | _, _ => false end.

Definition as_predicted (a : fact) '(Predicted m e n f g) : bool :=
  is_zero (minus (constant (lo a) (scale a)) (constant m e)) &&
  is_zero (minus (constant (hi a) (scale a)) (constant n f)) && alike Z.eqb (grain a) g.

Fixpoint differing (decide : rule) (lines : table) (i : positive) (t : trace)
    (predicted : list (prediction * option prediction)) : list (positive * option entry) :=
  match t, predicted with
  | [], [] => []
  | s :: rest, (value, ideal) :: later =>
      match decide lines i s with
      | Some e => if as_predicted (known e) value && alike as_predicted (rounding e) ideal
                  then differing decide (PositiveMap.add i e lines) (Pos.succ i) rest later
                  else [(i, Some e)]
      | None => [(i, None)]
      end
  | _, _ => [(i, None)]
  end.

Ltac compare_with predicted decide kernel :=
  let found := eval vm_compute in (differing decide (PositiveMap.empty _) 1 kernel predicted) in
  lazymatch found with [] => exact I | _ => fail "Coq has" found end.
