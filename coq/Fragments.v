(** A plug-in for [Checker]: steps that can only be bounded together with the
    steps before them, such as the remainder after a rounded quotient.

    A fragment is a little trace. Its [Input] lines stand for integers of the
    big trace, so one certificate serves every place where it recurs. *)

From Coq Require Import ZArith Reals List Bool FMapPositive.
From Obligen Require Import Spec.
Import ListNotations.

Record fragment := Fragment {
  steps : trace;
  goal : operation;
  goal_is_exact : bool;
  goal_is_integer : bool;
  lower : Z;
  upper : Z
}.

Definition describes (f : format) (w : memory) (i : positive) (s : statement) : Prop :=
  match s with
  | Input lo hi => integer_in lo hi (w i)
  | Exact o => w i = ideal w o
  | Rounded o => w i = nearest_even f (ideal w o)
  | _ => True
  end.

Definition valid (f : format) (g : fragment) : Prop :=
  forall w, every_line (steps g) (describes f w) ->
  let x := ideal w (goal g) in
  let y := if goal_is_exact g then x else nearest_even f x in
  (if goal_is_exact g then nearest_even f x = x else True) /\
  (IZR (lower g) <= y <= IZR (upper g))%R /\
  (if goal_is_integer g then integer y else True).

(** [places] says which operand of the trace each line of a fragment is. *)
Definition place (places : list operand) (i : positive) : operand :=
  nth (pred (Pos.to_nat i)) places (Integer 0).

Definition rename (places : list operand) (o : operation) : operation :=
  let r a := match a with Line i => place places i | _ => a end in
  match o with
  | Copy a => Copy (r a)
  | Neg a => Neg (r a)
  | Add a b => Add (r a) (r b)
  | Sub a b => Sub (r a) (r b)
  | Mul a b => Mul (r a) (r b)
  | Fma a b c => Fma (r a) (r b) (r c)
  | Rint a => Rint (r a)
  | Floor a => Floor (r a)
  | Remainder a p least => Remainder (r a) p least
  | AddIfNegative a p => AddIfNegative (r a) p
  | SubIfAtLeast a p => SubIfAtLeast (r a) p
  end.

Lemma ideal_of_renamed : forall v places o,
  ideal v (rename places o) = ideal (fun i => value v (place places i)) o.
Proof.
  intros v places o.
  assert (renamed : forall a, value (fun i => value v (place places i)) a =
                    value v match a with Line i => place places i | _ => a end)
    by now intros [].
  destruct o; cbn [ideal rename]; now rewrite !renamed.
Qed.

Definition same_operand (a b : operand) : bool :=
  match a, b with
  | Line i, Line j => Pos.eqb i j
  | Integer x, Integer y => Z.eqb x y
  | Dyadic m e, Dyadic m' e' => Z.eqb m m' && Z.eqb e e'
  | _, _ => false
  end.

Lemma same_operand_eq : forall a b, same_operand a b = true -> a = b.
Proof.
  intros [i|x|m e] [j|y|m' e']; try discriminate; cbn.
  - now intros ->%Pos.eqb_eq.
  - now intros ->%Z.eqb_eq.
  - now intros [->%Z.eqb_eq ->%Z.eqb_eq]%andb_prop.
Qed.

(** Remainders and corrections are not Gappa's business: they never match. *)
Definition same_operation (o o' : operation) : bool :=
  match o, o' with
  | Copy a, Copy a' | Neg a, Neg a' | Rint a, Rint a' | Floor a, Floor a' => same_operand a a'
  | Add a b, Add a' b' | Sub a b, Sub a' b' | Mul a b, Mul a' b' =>
      same_operand a a' && same_operand b b'
  | Fma a b c, Fma a' b' c' => same_operand a a' && same_operand b b' && same_operand c c'
  | _, _ => false
  end.

Lemma same_operation_eq : forall o o', same_operation o o' = true -> o = o'.
Proof.
  intros [] [] same; try discriminate same; cbn in same;
    repeat (apply andb_prop in same as [same ->%same_operand_eq]);
    now apply same_operand_eq in same as ->.
Qed.

Section Match.
Variables (known : operand -> option (Z * Z)) (earlier : positive -> option statement).
Variable places : list operand.

Definition line_matches (i : positive) (s : statement) : bool :=
  let found := match place places i with Line j => earlier j | _ => None end in
  match s with
  | Input lo hi => match known (place places i) with
                   | Some r => Z.leb lo (fst r) && Z.leb (snd r) hi
                   | None => false
                   end
  | Exact o => match found with
               | Some (Exact o') => same_operation (rename places o) o'
               | _ => false
               end
  | Rounded o => match found with
                 | Some (Rounded o') => same_operation (rename places o) o'
                 | _ => false
                 end
  | _ => false
  end.

Fixpoint lines_match (i : positive) (t : trace) : bool :=
  match t with
  | [] => true
  | s :: rest => line_matches i s && lines_match (Pos.succ i) rest
  end.

Definition goal_matches (g : fragment) (s : statement) : bool :=
  match s with
  | Exact o => same_operation (rename places (goal g)) o && goal_is_exact g
  | Rounded o => same_operation (rename places (goal g)) o
  | _ => false
  end.

Lemma lines_match_sound : forall f input v,
  (forall a r, known a = Some r -> integer_in (fst r) (snd r) (value v a)) ->
  (forall j s, earlier j = Some s ->
     v j = result (nearest_even f) v (input j) s /\ holds v j s) ->
  forall t i, lines_match i t = true ->
  lines_from i t (describes f (fun i => value v (place places i))).
Proof.
  intros f input v ranges history. induction t as [|s t IH]; intros i; [now intros _|].
  intros [first rest]%andb_prop. split; [|now apply IH]. revert first.
  destruct s as [lo hi|o|o| |]; try discriminate; cbn [line_matches describes].
  2, 3: rewrite <- ideal_of_renamed; destruct (place places i) as [j| |]; try discriminate;
    destruct (earlier j) as [[]|] eqn:found; try discriminate;
    intros ->%same_operation_eq; apply (history _ _ found).
  destruct (known _) as [r|] eqn:found; [|discriminate].
  intros [low%Z.leb_le high%Z.leb_le]%andb_prop.
  destruct (ranges _ _ found) as (z & same & above & below).
  exists z. eauto using Z.le_trans.
Qed.

End Match.

(** A use: the line it decides, the fragment's position in [given] (from 1),
    and the places of the fragment's lines. *)
Definition use : Set := positive * positive * list operand.

Definition by_fragments (given : list fragment) (uses : list use) :=
  let index := fold_right (fun '(i, which, places) => PositiveMap.add i (which, places))
                          (PositiveMap.empty _) uses in
  fun known earlier (i : positive) (s : statement) =>
  match PositiveMap.find i index with
  | Some (which, places) =>
      match nth_error given (pred (Pos.to_nat which)) with
      | Some g =>
          if lines_match known earlier places 1 (steps g) && goal_matches places g s
          then Some (lower g, upper g, goal_is_integer g) else None
      | None => None
      end
  | None => None
  end.

(** The conclusion is [Checker.sound_plugin]. *)
Theorem by_fragments_sound : forall f given uses, Forall (valid f) given ->
  forall input v known earlier i s found,
  let follows j s := v j = result (nearest_even f) v (input j) s in
  (forall a r, known a = Some r -> integer_in (fst r) (snd r) (value v a)) ->
  (forall j s, earlier j = Some s -> follows j s /\ holds v j s) ->
  follows i s -> by_fragments given uses known earlier i s = Some found ->
  holds v i s /\ (IZR (fst (fst found)) <= v i <= IZR (snd (fst found)))%R /\
  (snd found = true -> integer (v i)).
Proof.
  intros f given uses proofs input v known earlier i s found follows ranges history equation.
  unfold by_fragments. destruct (PositiveMap.find i _) as [[which places]|]; [|discriminate].
  destruct (nth_error given _) as [g|] eqn:chosen; [|discriminate].
  apply nth_error_In, (proj1 (Forall_forall _ _) proofs) in chosen.
  destruct (_ && _) eqn:matched; [|discriminate]. intros [= <-]. cbn [fst snd].
  apply andb_prop in matched as [lines last].
  generalize (chosen _ (lines_match_sound _ _ _ f input v ranges history _ _ lines)).
  cbv zeta. rewrite <- ideal_of_renamed.
  destruct s as [|o|o| |]; try discriminate; cbn [holds]; rewrite equation; cbn [result].
  - apply andb_prop in last as [->%same_operation_eq ->].
    intros (-> & bounds & whole). split; [reflexivity|]. split; [exact bounds|].
    intros is_integer. now rewrite is_integer in whole.
  - apply same_operation_eq in last as ->. intros (unrounded & bounds & whole).
    destruct (goal_is_exact g); [rewrite unrounded|];
      (split; [exact I|]; split; [exact bounds|]; intros is_integer;
       now rewrite is_integer in whole).
Qed.
