(** A plug-in for [Checker] that decides [Congruent] assertions. It takes the
    difference of the two sides as a polynomial in lines, replaces exact lines
    by their definitions, and accepts when every coefficient vanishes modulo p. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Zdiv Setoid Morphisms.
From Flocq Require Import Core.
From Obligen Require Import Spec.
Import ListNotations.
Local Open Scope Z_scope.

Section Modulo.
Variable p : Z.

Fixpoint insert (i : positive) (m : list positive) : list positive :=
  match m with
  | j :: rest => if Pos.ltb j i then j :: insert i rest else i :: m
  | [] => [i]
  end.

Fixpoint add_term (c : Z) (m : list positive) (q : polynomial) : polynomial :=
  let keep c rest := let c := c mod p in if c =? 0 then rest else (c, m) :: rest in
  match q with
  | [] => keep c []
  | (c', m') :: rest =>
      if list_eq_dec Pos.eq_dec m m' then keep (c + c') rest else (c', m') :: add_term c m rest
  end.

(** [sum + c * m * q] *)
Definition add_multiple (c : Z) (m : list positive) (q sum : polynomial) : polynomial :=
  fold_right (fun t => add_term (c * fst t) (fold_right insert m (snd t))) sum q.

Definition times (q r : polynomial) : polynomial :=
  fold_right (fun t => add_multiple (fst t) (snd t) r) [] q.

Definition substitute (i : positive) (definition q : polynomial) : polynomial :=
  let image j := if Pos.eqb j i then definition else [(1, [j])] in
  let mentions (t : Z * list positive) := existsb (Pos.eqb i) (snd t) in
  fold_right (fun t =>
    add_multiple (fst t) [] (fold_right (fun j => times (image j)) [(1, [])] (snd t)))
    (filter (fun t => negb (mentions t)) q) (filter mentions q).

Local Notation "'let?' x := e 'in' body" :=
  (match e with Some x => body | None => None end) (at level 200, x pattern).

Variables (known : operand -> option (Z * Z)) (earlier : positive -> option statement).

Definition of_operand (a : operand) : option polynomial :=
  let? _ := known a in
  match a with Line i => Some [(1, [i])] | Integer z => Some [(z, [])] | _ => None end.

Definition of_operation (o : operation) : option polynomial :=
  match o with
  | Copy a => of_operand a
  | Neg a => let? x := of_operand a in Some (add_multiple (-1) [] x [])
  | Add a b => let? x := of_operand a in let? y := of_operand b in
      Some (add_multiple 1 [] y x)
  | Sub a b => let? x := of_operand a in let? y := of_operand b in
      Some (add_multiple (-1) [] y x)
  | Mul a b => let? x := of_operand a in let? y := of_operand b in Some (times x y)
  | Fma a b c => let? x := of_operand a in let? y := of_operand b in
      let? z := of_operand c in Some (add_multiple 1 [] (times x y) z)
  | Remainder a m _ | AddIfNegative a m | SubIfAtLeast a m =>
      if m mod p =? 0 then of_operand a else None
  | Rint _ | Floor _ => None
  end.

Definition unfold_line (q : polynomial) (i : positive) : polynomial :=
  match earlier i with
  | Some (Exact o) => match of_operation o with Some d => substitute i d q | None => q end
  | _ => q
  end.

Definition is_known (i : positive) : bool := if known (Line i) then true else false.

Definition congruent (a : operand) (q : polynomial) (unfolded : list positive) : bool :=
  match of_operand a with
  | Some x => forallb (fun t => forallb is_known (snd t)) q &&
              if fold_left unfold_line unfolded (add_multiple (-1) [] q x) then true else false
  | None => false
  end.

Variable v : memory.
Hypothesis ranges : forall a r, known a = Some r -> integer_in (fst r) (snd r) (value v a).
Hypothesis history : forall i s, earlier i = Some s -> holds v i s.

Let monomial := fold_right (fun i x => Zfloor (v i) * x) 1.
Let eval : polynomial -> Z := fold_right (fun t sum => fst t * monomial (snd t) + sum) 0.

Local Infix "==" := (eqm p) (at level 70).
Local Existing Instances eqm_setoid Zplus_eqm Zminus_eqm Zmult_eqm Zopp_eqm.

Lemma eqm_of_eq : forall x y, x = y -> x == y.
Proof. now intros x y ->. Qed.

Lemma monomial_merge : forall m m',
  monomial (fold_right insert m m') = monomial m * monomial m'.
Proof.
  assert (inserted : forall i m, monomial (insert i m) = Zfloor (v i) * monomial m).
  { induction m as [|j m IH]; [reflexivity|]. cbn [insert].
    destruct (Pos.ltb j i); [|reflexivity]. cbn. rewrite IH. ring. }
  induction m' as [|i m' IH]; cbn [fold_right]; [|rewrite inserted, IH]; cbn; ring.
Qed.

Lemma eval_add_term : forall c m q, eval (add_term c m q) == c * monomial m + eval q.
Proof.
  intros c m.
  assert (kept : forall c rest, eval (if c mod p =? 0 then rest else (c mod p, m) :: rest)
                                == c * monomial m + eval rest).
  { intros c' rest. rewrite <- (Zmod_eqm p c') at 3.
    now destruct (Z.eqb_spec (c' mod p) 0) as [->|]. }
  induction q as [|[c' m'] q IH]; cbn [add_term]; [apply kept|].
  destruct (list_eq_dec _ m m') as [<-|_]; [rewrite kept | cbn; rewrite IH];
    apply eqm_of_eq; cbn; ring.
Qed.

Lemma eval_add_multiple : forall c m q sum,
  eval (add_multiple c m q sum) == eval sum + c * monomial m * eval q.
Proof.
  intros c m q sum. unfold add_multiple.
  induction q as [|t q IH]; cbn [fold_right];
    [|rewrite eval_add_term, IH, monomial_merge]; apply eqm_of_eq; cbn; ring.
Qed.

Lemma eval_times : forall q r, eval (times q r) == eval q * eval r.
Proof.
  intros q r. unfold times. induction q as [|t q IH]; [reflexivity|]. cbn [fold_right].
  rewrite eval_add_multiple, IH. apply eqm_of_eq. cbn. ring.
Qed.

Lemma eval_line : forall i, eval [(1, [i])] = Zfloor (v i).
Proof. intros i. cbv [eval monomial fold_right fst snd]. ring. Qed.

Lemma eval_of_parts : forall chosen q,
  eval q = eval (filter chosen q) + eval (filter (fun t => negb (chosen t)) q).
Proof.
  intros chosen. induction q as [|t q IH]; [reflexivity|].
  cbn. rewrite IH. destruct (chosen t); cbn; ring.
Qed.

Lemma eval_substitute : forall i d q,
  eval d == Zfloor (v i) -> eval (substitute i d q) == eval q.
Proof.
  intros i d q same. unfold substitute.
  rewrite (eval_of_parts (fun t => existsb (Pos.eqb i) (snd t)) q).
  generalize (filter (fun t => negb (existsb (Pos.eqb i) (snd t))) q). intros untouched.
  induction (filter _ q) as [|[c m] touched IH]; [reflexivity|]. cbn [fold_right fst snd].
  rewrite eval_add_multiple, IH.
  assert (image : eval (fold_right (fun j => times (if Pos.eqb j i then d else [(1, [j])]))
                                   [(1, [])] m) == monomial m).
  { induction m as [|j m IHm]; [reflexivity|]. cbn [fold_right]. rewrite eval_times, IHm.
    destruct (Pos.eqb_spec j i) as [->|_]; [now rewrite same | now rewrite eval_line]. }
  rewrite image. apply eqm_of_eq. cbn. ring.
Qed.

Lemma of_operand_sound : forall a x, of_operand a = Some x -> value v a = IZR (eval x).
Proof.
  intros a x. unfold of_operand. destruct (known a) as [r|] eqn:found; [|discriminate].
  destruct (ranges _ _ found) as (z & is_z & _). destruct a as [i|k|]; intros [= <-].
  - rewrite eval_line. cbn in *. now rewrite is_z, Zfloor_IZR.
  - cbn. now rewrite Z.mul_1_r, Z.add_0_r.
Qed.

Lemma of_operation_sound : forall o d, of_operation o = Some d ->
  eval d == Zfloor (ideal v o).
Proof.
  intros o d.
  destruct o as [a|a|a b|a b|a b|a b c|a|a|a m least|a m|a m]; try discriminate;
    cbn [of_operation ideal];
    try (destruct (Z.eqb_spec (m mod p) 0) as [multiple|]; [|discriminate];
         rewrite <- (Zmod_0_l p) in multiple; change (m == 0) in multiple);
    (destruct (of_operand a) as [x|] eqn:is_x; [rewrite (of_operand_sound _ _ is_x) | discriminate]);
    try (destruct (of_operand b) as [y|] eqn:is_y; [rewrite (of_operand_sound _ _ is_y) | discriminate]);
    try (destruct (of_operand c) as [z|] eqn:is_z; [rewrite (of_operand_sound _ _ is_z) | discriminate]);
    intros [= <-]; try destruct (Rlt_bool _ _);
    rewrite <- ?opp_IZR, <- ?mult_IZR, <- ?plus_IZR, <- ?minus_IZR, Zfloor_IZR;
    try (generalize (Zfloor (IZR (eval x - least) / IZR m)); intros quotient);
    repeat (rewrite eval_add_multiple || rewrite eval_times); try rewrite multiple;
    apply eqm_of_eq; change (monomial []) with 1; change (eval []) with 0; ring.
Qed.

Lemma eval_unfold_lines : forall unfolded q, eval (fold_left unfold_line unfolded q) == eval q.
Proof.
  induction unfolded as [|i unfolded IH]; intros q; [reflexivity|].
  cbn [fold_left]. rewrite IH. unfold unfold_line.
  destruct (earlier i) as [[|o| | |]|] eqn:found; try reflexivity.
  destruct (of_operation o) as [d|] eqn:defined; [|reflexivity].
  apply eval_substitute. rewrite (history _ _ found). now apply of_operation_sound.
Qed.

Lemma polynomial_of_integers : forall q,
  forallb (fun t => forallb is_known (snd t)) q = true -> polynomial_value v q = IZR (eval q).
Proof.
  induction q as [|[c m] q IH]; [reflexivity|]. intros [first rest%IH]%andb_prop.
  cbn. rewrite plus_IZR, mult_IZR. f_equal; [f_equal | exact rest].
  induction m as [|i m IHm]; [reflexivity|]. apply andb_prop in first as [whole others].
  cbn. rewrite mult_IZR, IHm by exact others. f_equal. unfold is_known in whole.
  destruct (known (Line i)) eqn:found; [|discriminate].
  destruct (ranges _ _ found) as (z & is_z & _). cbn in is_z. now rewrite is_z, Zfloor_IZR.
Qed.

Lemma congruent_sound : forall i a q unfolded,
  congruent a q unfolded = true -> holds v i (Congruent a q p).
Proof.
  intros i a q unfolded. unfold congruent.
  destruct (of_operand a) as [x|] eqn:is_x; [|discriminate].
  intros [is_q%polynomial_of_integers vanishes]%andb_prop.
  pose proof (eval_unfold_lines unfolded (add_multiple (-1) [] q x)) as same.
  destruct (fold_left _ _ _); [|discriminate]. rewrite eval_add_multiple in same.
  cbn [holds]. rewrite (of_operand_sound _ _ is_x), is_q. split; [now eexists|].
  unfold eqm in same. change (eval []) with 0 in same. rewrite Zmod_0_l in same.
  change (-1 * monomial []) with (-1) in same.
  exists ((eval x + -1 * eval q) / p). rewrite <- mult_IZR, <- plus_IZR. f_equal.
  pose proof (Z_div_mod_eq_full (eval x + -1 * eval q) p) as division.
  rewrite <- same, Z.add_0_r in division. rewrite (Z.mul_comm _ p), <- division. ring.
Qed.

End Modulo.

(** [hints] gives, for the line of each assertion, the lines to unfold. *)
Definition by_unfolding (hints : list (positive * list positive)) :=
  let index := fold_right (fun hint => PositiveMap.add (fst hint) (snd hint))
                          (PositiveMap.empty _) hints in
  fun known earlier (i : positive) (s : statement) =>
  match s, PositiveMap.find i index with
  | Congruent a q p, Some unfolded =>
      if congruent p known earlier a q unfolded then Some (0, 0, true) else None
  | _, _ => None
  end.

(** The conclusion is [Checker.sound_plugin]. *)
Theorem by_unfolding_sound : forall f hints input v known earlier i s found,
  let follows j s := v j = result (nearest_even f) v (input j) s in
  (forall a r, known a = Some r -> integer_in (fst r) (snd r) (value v a)) ->
  (forall j s, earlier j = Some s -> follows j s /\ holds v j s) ->
  follows i s -> by_unfolding hints known earlier i s = Some found ->
  holds v i s /\ (IZR (fst (fst found)) <= v i <= IZR (snd (fst found)))%R /\
  (snd found = true -> integer (v i)).
Proof.
  intros f hints input v known earlier i s found follows ranges history equation.
  unfold by_unfolding. destruct s as [| | | |a q p]; try discriminate.
  destruct (PositiveMap.find i _) as [unfolded|]; [|discriminate].
  destruct (congruent _ _ _ _ _ _) eqn:accepted; [|discriminate]. intros [= <-]. split.
  - apply congruent_sound with known earlier unfolded; trivial. apply history.
  - rewrite equation. split; [split; apply Rle_refl | now exists 0].
Qed.
