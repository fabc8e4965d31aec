(** Polynomials with dyadic coefficients, in variables called atoms.

    Monomials and terms are kept in descending order, so that the latest atom is
    at the head. No lemma needs that: it is only what makes equal terms meet. *)

From Coq Require Import ZArith Reals List Bool Lia.
From Flocq Require Import Core.
From Obligen Require Import Facts.
Import ListNotations.
Local Open Scope Z_scope.

Definition term : Set := Z * Z * list positive.

Definition number (m e : Z) : list term := match m with 0 => [] | _ => [(m, e, [])] end.
Definition variable (x : positive) : list term := [(1, 0, [x])].

Fixpoint order (xs ys : list positive) : comparison :=
  match xs, ys with
  | [], [] => Eq
  | [], _ => Lt
  | _, [] => Gt
  | x :: xs, y :: ys => match Pos.compare x y with Eq => order xs ys | unequal => unequal end
  end.

Fixpoint sum (p : list term) : list term -> list term :=
  match p with
  | [] => fun q => q
  | (m, e, xs) as s :: p' => fix onto q :=
      match q with
      | [] => p
      | (n, f, ys) as t :: q' =>
          match order xs ys with
          | Gt => s :: sum p' q
          | Lt => t :: onto q'
          | Eq => let least := Z.min e f in
                  match shifted m (e - least) + shifted n (f - least) with
                  | 0 => sum p' q'
                  | both => (both, least, xs) :: sum p' q'
                  end
          end
      end
  end.

Fixpoint in_pairs (ps : list (list term)) : list (list term) :=
  match ps with p :: q :: rest => sum p q :: in_pairs rest | _ => ps end.

(** Adds in pairs, [rounds] times. One by one, the time would be quadratic in most orders. *)
Fixpoint sum_all (rounds : nat) (ps : list (list term)) : list term :=
  match rounds, ps with
  | S less, _ :: _ :: _ => sum_all less (in_pairs ps)
  | _, _ => fold_right sum [] ps
  end.

Fixpoint insert (x : positive) (xs : list positive) : list positive :=
  match xs with
  | y :: rest => if Pos.ltb x y then y :: insert x rest else x :: xs
  | [] => [x]
  end.

Definition scaled (t : term) : list term -> list term :=
  let '(m, e, xs) := t in map (fun '(n, f, ys) => (m * n, e + f, fold_right insert ys xs)).

Definition product (p q : list term) : list term := fold_right (fun t => sum (scaled t q)) [] p.
Definition negation : list term -> list term := map (fun '(m, e, xs) => (- m, e, xs)).
Definition difference (p q : list term) := sum p (negation q).

(** [xs] with one [x] less. *)
Fixpoint without (x : positive) (xs : list positive) : option (list positive) :=
  match xs with
  | [] => None
  | y :: rest => if Pos.eqb x y then Some rest else option_map (cons y) (without x rest)
  end.

(** [p] as [x * fst + snd], where [snd] does not mention [x]. *)
Fixpoint factored (x : positive) (p : list term) : list term * list term :=
  match p with
  | [] => ([], [])
  | (c, xs) as t :: rest =>
      let (with_x, others) := factored x rest in
      match without x xs with
      | Some ys => ((c, ys) :: with_x, others)
      | None => (with_x, t :: others)
      end
  end.

(** Powers of [x] past [degree] are left as they are. *)
Fixpoint substitute_up_to (degree : nat) (x : positive) (d p : list term) : list term :=
  match degree, factored x p with
  | O, _ | _, ([], _) => p
  | S less, (with_x, others) => sum (product (substitute_up_to less x d with_x) d) others
  end.

Definition substitute := substitute_up_to 64.

Definition mentions (x : positive) (t : term) : bool := existsb (Pos.eqb x) (snd t).

(** [t / divisor], if that is a term. *)
Definition divided (t divisor : term) : option term :=
  let '(m, e, xs) := t in let '(n, f, ys) := divisor in
  match n with
  | 0 => None
  | Zpos p | Zneg p =>
      match Z.div_eucl m (Zpos (odd_part p)) with
      | (q, 0) => let? rest := fold_right (fun y zs => let? zs := zs in without y zs) (Some xs) ys in
                  Some (Z.sgn n * q, e - f - trailing_zeros p, rest)
      | _ => None
      end
  end.

(** Simplifies with [x * divisor = 1], once in each term. *)
Definition cancel (x : positive) (divisor : term) (p : list term) : list term :=
  fold_right (fun t => sum [match divided t (fst divisor, insert x (snd divisor)) with
                            | Some less => less
                            | None => t
                            end]) [] p.

Section Evaluate.
Variable atom_fact : positive -> option fact.

Fixpoint monomial_fact (so_far : fact) (xs : list positive) : option fact :=
  match xs with
  | [] => Some so_far
  | x :: rest =>
      let? a := atom_fact x in
      match rest with
      | y :: others => if Pos.eqb x y then monomial_fact (times so_far (square a)) others
                       else monomial_fact (times so_far a) rest
      | [] => Some (times so_far a)
      end
  end.

Definition term_fact (t : term) := let '(m, e, xs) := t in monomial_fact (constant m e) xs.

Fixpoint evaluate (p : list term) : option fact :=
  match p with
  | [] => Some zero
  | t :: rest => let? a := term_fact t in let? b := evaluate rest in Some (plus a b)
  end.

End Evaluate.

(** * Soundness *)

Section Value.
Variable atoms : positive -> R.
Local Open Scope R_scope.

Definition monomial_value : list positive -> R := fold_right (fun x rest => atoms x * rest) 1.
Definition term_value (t : term) : R := dyadic (fst (fst t)) (snd (fst t)) * monomial_value (snd t).

Fixpoint terms_value (p : list term) : R :=
  match p with [] => 0 | t :: rest => term_value t + terms_value rest end.

Local Ltac expand := cbn [terms_value]; unfold term_value; cbn [fst snd monomial_value fold_right];
  fold monomial_value.

Lemma number_value : forall m e, terms_value (number m e) = dyadic m e.
Proof. intros [|p|p] e; [now rewrite dyadic_zero | unfold number; expand; ring ..]. Qed.

Lemma variable_value : forall x, terms_value (variable x) = atoms x.
Proof. intros x. unfold variable. expand. rewrite dyadic_integer. ring. Qed.

Lemma same_order : forall xs ys, order xs ys = Eq -> xs = ys.
Proof.
  induction xs as [|x xs IH]; intros [|y ys]; try easy. cbn.
  destruct (Pos.compare_spec x y) as [->| |]; try easy. now intros ->%IH.
Qed.

Lemma sum_value : forall p q, terms_value (sum p q) = terms_value p + terms_value q.
Proof.
  induction p as [|[[m e] xs] p IHp]; [intros q; cbn; ring|].
  induction q as [|[[n f] ys] q IHq]; [cbn [sum terms_value]; ring|].
  cbn [sum] in *. destruct (order xs ys) eqn:compared.
  - apply same_order in compared as <-. clear IHq. cbv zeta.
    generalize (dyadic_add (shifted m (e - Z.min e f)) (shifted n (f - Z.min e f)) (Z.min e f)).
    rewrite !dyadic_shifted by lia. intros both.
    transitivity ((dyadic m e + dyadic n f) * monomial_value xs + terms_value (sum p q));
      [|rewrite IHp; expand; ring].
    rewrite <- both. destruct (_ + _)%Z; [rewrite dyadic_zero; ring | reflexivity ..].
  - cbn [terms_value] in *. rewrite IHq. ring.
  - cbn [terms_value]. rewrite IHp. cbn [terms_value]. ring.
Qed.

Lemma in_pairs_value : forall ps,
  terms_value (fold_right sum [] (in_pairs ps)) = terms_value (fold_right sum [] ps).
Proof.
  fix IH 1. intros [|p [|q rest]]; [reflexivity..|]. cbn [in_pairs fold_right].
  rewrite !sum_value, IH. ring.
Qed.

Lemma sum_all_value : forall rounds ps,
  terms_value (sum_all rounds ps) = terms_value (fold_right sum [] ps).
Proof.
  induction rounds as [|rounds IH]; intros [|p [|q rest]]; try reflexivity.
  cbn [sum_all]. now rewrite IH, in_pairs_value.
Qed.

Lemma insert_value : forall x xs, monomial_value (insert x xs) = atoms x * monomial_value xs.
Proof.
  induction xs as [|y xs IH]; [reflexivity|]. cbn [insert].
  destruct (Pos.ltb x y); [expand; rewrite IH; ring | reflexivity].
Qed.

Lemma scaled_value : forall t p, terms_value (scaled t p) = term_value t * terms_value p.
Proof.
  assert (merged : forall ys xs, monomial_value (fold_right insert ys xs) =
    monomial_value xs * monomial_value ys).
  { induction xs as [|x xs IH]; expand; [|rewrite insert_value, IH]; ring. }
  intros [[m e] xs]. unfold scaled. induction p as [|[[n f] ys] p IH]; cbn [map terms_value];
    [ring|].
  rewrite IH. expand. rewrite dyadic_mul, merged. ring.
Qed.

Lemma product_value : forall p q, terms_value (product p q) = terms_value p * terms_value q.
Proof.
  intros p q. unfold product. induction p as [|t p IH]; cbn [fold_right terms_value]; [ring|].
  rewrite sum_value, scaled_value, IH. ring.
Qed.

Lemma negation_value : forall p, terms_value (negation p) = - terms_value p.
Proof.
  unfold negation. induction p as [|[[m e] xs] p IH]; cbn [map terms_value]; [ring|].
  rewrite IH. expand. rewrite dyadic_opp. ring.
Qed.

Lemma difference_value : forall p q, terms_value (difference p q) = terms_value p - terms_value q.
Proof. intros p q. unfold difference. now rewrite sum_value, negation_value. Qed.

Lemma without_value : forall x xs,
  if_some (fun ys => monomial_value xs = atoms x * monomial_value ys) (without x xs).
Proof.
  induction xs as [|y xs IH]; [exact I|]. cbn [without].
  destruct (Pos.eqb_spec x y) as [->|_]; [reflexivity|].
  take IH as ys same. cbn [option_map if_some]. expand. rewrite same. ring.
Qed.

Lemma factored_value : forall x p,
  terms_value p = atoms x * terms_value (fst (factored x p)) + terms_value (snd (factored x p)).
Proof.
  induction p as [|[c xs] p IH]; [cbn; ring|]. cbn [factored terms_value]. rewrite IH.
  destruct (factored x p) as [with_x others]. generalize (without_value x xs).
  destruct (without x xs); cbn [if_some fst snd]; expand; [intros -> | intros _]; ring.
Qed.

Lemma substitute_value : forall x d p, atoms x = terms_value d ->
  terms_value (substitute x d p) = terms_value p.
Proof.
  intros x d p same. unfold substitute. generalize 64%nat. intros degree. revert p.
  induction degree as [|degree IH]; intros p; [reflexivity|]. cbn [substitute_up_to].
  generalize (factored_value x p). destruct (factored x p) as [[|t with_x] others]; [reflexivity|].
  intros ->. rewrite sum_value, product_value, IH, same. cbn [fst snd]. ring.
Qed.

Lemma partition_value : forall test p,
  terms_value p = terms_value (fst (partition test p)) + terms_value (snd (partition test p)).
Proof.
  induction p as [|t p IH]; cbn [partition terms_value]; [cbn; ring|]. rewrite IH.
  destruct (partition test p), (test t); cbn [fst snd terms_value]; ring.
Qed.

Lemma divided_value : forall t divisor,
  if_some (fun k => term_value t = term_value k * term_value divisor) (divided t divisor).
Proof.
  assert (removed : forall xs ys,
    if_some (fun rest => monomial_value xs = monomial_value rest * monomial_value ys)
            (fold_right (fun y zs => let? zs := zs in without y zs) (Some xs) ys)).
  { induction ys as [|y ys IH]; cbn [fold_right]; [cbn; ring|]. take IH as zs ->.
    take (without_value y zs) as rest ->. cbn [if_some]. expand. ring. }
  intros [[m e] xs] [[n f] ys]. unfold divided.
  assert (coefficient : forall p q, n = Zpos p \/ n = Zneg p -> m = (Zpos (odd_part p) * q + 0)%Z ->
            dyadic m e = dyadic (Z.sgn n * q) (e - f - trailing_zeros p) * dyadic n f).
  { intros p q [-> | ->] ->; [|rewrite (dyadic_opp (Zpos p))];
      rewrite (odd_part_value p), <- ?dyadic_opp, <- dyadic_mul;
      cbn [Z.sgn]; f_equal; ring. }
  destruct n as [|p|p]; [exact I|..];
    generalize (Z_div_mod m (Zpos (odd_part p)) eq_refl); destruct (Z.div_eucl _ _) as [q [| |]];
      trivial;
    try (intros _; exact I); intros [exact_quotient _]; take (removed xs ys) as rest same;
    cbn [if_some]; expand; rewrite same, (coefficient p q) by auto; ring.
Qed.

Lemma cancel_value : forall x divisor p, atoms x * term_value divisor = 1 ->
  terms_value (cancel x divisor p) = terms_value p.
Proof.
  intros x divisor p inverse. unfold cancel.
  assert (one : term_value (fst divisor, insert x (snd divisor)) = 1).
  { rewrite <- inverse. expand. rewrite insert_value. ring. }
  induction p as [|t p IH]; [reflexivity|]. cbn [fold_right]. rewrite sum_value, IH.
  generalize (divided_value t (fst divisor, insert x (snd divisor))). rewrite one.
  destruct (divided _ _); cbn [if_some terms_value]; [intros -> | intros _]; ring.
Qed.

Variable atom_fact : positive -> option fact.
Hypothesis atom_bounds : forall x, bounds (atom_fact x) (atoms x).

Lemma monomial_fact_sound : forall xs a y, within a y ->
  bounds (monomial_fact atom_fact a xs) (y * monomial_value xs).
Proof.
  fix IH 1. intros [|x rest] a y in_a; cbn [monomial_fact]; [now expand; rewrite Rmult_1_r|].
  take (atom_bounds x) as b in_b. pose proof (IH rest _ _ (within_times _ _ _ _ in_a in_b)) as once.
  rewrite Rmult_assoc in once. destruct rest as [|x' others]; [exact once|].
  destruct (Pos.eqb_spec x x') as [<-|_]; [|exact once].
  generalize (IH others _ _ (within_times _ _ _ _ in_a (within_square _ _ in_b))).
  now rewrite !Rmult_assoc.
Qed.

Lemma term_fact_sound : forall t, bounds (term_fact atom_fact t) (term_value t).
Proof. intros [[m e] xs]. apply monomial_fact_sound, within_constant. Qed.

Lemma evaluate_sound : forall p, bounds (evaluate atom_fact p) (terms_value p).
Proof.
  induction p as [|t p IH]; [exact within_zero|]. cbn [evaluate].
  take (term_fact_sound t) as a in_a. take IH as b in_b. now apply within_plus.
Qed.

End Value.

#[export] Hint Rewrite number_value variable_value sum_value scaled_value product_value
  negation_value difference_value dyadic_integer : values.
