(** The words of a claim with indices. A case that uses them trusts them as it does [Spec]. *)

From Coq Require Import ZArith Zpow_facts List FMapPositive.
From Obligen Require Import Spec Compact.
Import ListNotations.
Local Open Scope Z_scope.

(** The lists [body i], one after the other, for [i] in Python's [range(start, stop, step)].
    A polynomial is a list of terms, so on polynomials this is their sum. *)
Definition for_range {A} (start stop step : Z) (body : Z -> list A) : list A :=
  loop (- ((start - stop) / step)) (fun k => app (body (start + k * step))) [].

Definition polynomial_product (p q : polynomial) : polynomial :=
  flat_map (fun a => map (app a) q) p.
Infix "**" := polynomial_product (at level 40, left associativity).

(** [nth_of items k] is item [k], from 0. *)
Definition nth_of (items : list Z) : Z -> Z :=
  let add '(next, known) item := (Pos.succ next, PositiveMap.add next item known) in
  let known := snd (fold_left add items (1%positive, PositiveMap.empty Z)) in
  fun k => match PositiveMap.find (Z.to_pos (k + 1)) known with Some item => item | None => 0 end.

(** [powers base m period e] is base^(e mod period) mod m. obligen gives it a period such that
    base^period mod m is 1, so this is base^e mod m, for a negative [e] too. *)
Definition powers (base m period : Z) : Z -> Z :=
  let power := nth_of (for_range 0 period 1 (fun e => [Zpow_mod base e m])) in
  fun e => power (e mod period).

(** The number whose [bits] binary digits are those of [n], backwards. *)
Definition bitrev (n bits : Z) : Z :=
  snd (Z.iter bits (fun '(n, reversed) => (Z.div2 n, 2 * reversed + Z.b2z (Z.odd n))) (n, 0)).
