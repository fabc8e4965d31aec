(** Whether two steps compute the same thing. *)

From Coq Require Import ZArith Reals List Bool FMapPositive.
From Obligen Require Import Spec Facts Checker Polynomials Meaning.
Import ListNotations.
Local Open Scope Z_scope.

Definition same_operand (a b : operand) : bool :=
  match a, b with
  | Dyadic m e, Dyadic n f => (m =? n) && (e =? f)
  | _, _ => same_line a b
  end.

(** The line that this one is known to repeat. *)
Definition original (lines : table) (a : operand) : operand :=
  match (match a with Line i => let? e := PositiveMap.find i lines in same e | _ => None end) with
  | Some [(1, 0, [x])] => match parts x with Some (Value, j) => Line j | _ => a end
  | _ => a
  end.

Definition same_operation (lines : table) (o p : operation) : bool :=
  let eq a b := same_operand (original lines a) (original lines b) in
  match o, p with
  | Copy a, Copy a' | Rint a, Rint a' | Floor a, Floor a' | Trunc a, Trunc a' | Abs a, Abs a' => eq a a'
  | Add a b, Add a' b' | Sub a b, Sub a' b' | Mul a b, Mul a' b' | Div a b, Div a' b'
  | Mod a b, Mod a' b' | Bmod a b, Bmod a' b' | Fmod a b, Fmod a' b' => eq a a' && eq b b'
  | Fma a b c, Fma a' b' c' => eq a a' && eq b b' && eq c c'
  | _, _ => false
  end.

(** * Soundness *)

Section Soundness.
Context {f : format} {given : list obligation} {v : setting f given} {lines : table}.
Hypothesis truthful : true_table v lines.
Notation total := (terms_value (atom_value v)).

Lemma original_value : forall a, value v (original lines a) = value v a.
Proof.
  intros [i|m e]; [|reflexivity]. unfold original.
  generalize (truthful i).
  destruct (PositiveMap.find i lines) as [e|]; [intros equal%true_same | reflexivity].
  destruct (same e) as [[|[[[|[| |]|] [| |]] [|x [|]]] [|]]|]; trivial.
  change (v i = total (variable x)) in equal. rewrite variable_value in equal.
  unfold atom_value in equal.
  now destruct (parts x) as [[[] j]|].
Qed.

Lemma same_operation_sound : forall o p, same_operation lines o p = true -> ideal v o = ideal v p.
Proof.
  assert (same : forall a b, same_operand (original lines a) (original lines b) = true ->
    value v a = value v b).
  { intros a b. rewrite <- (original_value a), <- (original_value b).
    destruct (original lines a), (original lines b); try discriminate.
    - now intros ->%Pos.eqb_eq.
    - now intros [->%Z.eqb_eq ->%Z.eqb_eq]%andb_prop. }
  intros o p. destruct o; try discriminate; destruct p; try discriminate;
    cbn [same_operation ideal];
    now (intros ->%same + intros [->%same ->%same]%andb_prop +
         intros [[->%same ->%same]%andb_prop ->%same]%andb_prop).
Qed.

End Soundness.
