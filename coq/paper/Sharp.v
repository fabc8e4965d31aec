(** The true bound on DTRSM's values: (p-1) F_N(p-1), for every N and p.

    Let P be the sum of the positive unknowns solved so far, and M be 1 plus the
    magnitudes of the negative ones. Each partial sum of the next row lies in
    [-q P, q M], and its result adds to only one of the two, so that they grow
    like consecutive terms of [fibonacci]. *)

From Coq Require Import ZArith Reals List Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec Runs Checker PaperSpec Gemm DtrsmTrace.
Import ListNotations.
Local Open Scope Z_scope.

Definition gains := fold_right (fun x sum => Z.max 0 x + sum) 0.
Definition losses := fold_right (fun x sum => Z.max 0 (- x) + sum) 0.

Lemma sums_are_nonnegative : forall xs, 0 <= gains xs /\ 0 <= losses xs.
Proof. induction xs as [|x xs IH]; cbn; [|fold (gains xs) (losses xs)]; lia. Qed.

Section Bound.
Variables (q : Z) (A : nat -> nat -> Z).
Hypothesis positive : 1 <= q.
Hypothesis entries : forall i j, 0 <= A i j <= q.

Lemma fibonacci_grows : forall k, 0 <= fst (fibonacci q k) <= snd (fibonacci q k).
Proof. induction k as [|k IH]; cbn [fibonacci fst snd]; nia. Qed.

Lemma row_is_bounded : forall i lo hi bound xs j y,
  lo <= y - q * gains xs -> y + q * losses xs <= hi -> - bound <= lo -> hi <= bound ->
  q * gains xs <= bound -> q * losses xs <= bound ->
  lo <= subtract_products integers A y i j xs <= hi /\
  row_values (fun z => - bound <= z <= bound) A y i j xs.
Proof.
  intros i lo hi bound. induction xs as [|x xs IH]; intros j y; cbn; [lia|].
  fold (gains xs) (losses xs). destruct (sums_are_nonnegative xs) as [gained lost].
  apply (Z.mul_nonneg_nonneg q) in gained, lost; try lia.
  assert (product : - (q * Z.max 0 (- x)) <= A i j * x <= q * Z.max 0 x /\
                    0 <= q * Z.max 0 (- x) /\ 0 <= q * Z.max 0 x)
    by (specialize (entries i j); clear - entries; nia).
  rewrite !Z.mul_add_distr_l. revert product. generalize (q * Z.max 0 (- x)), (q * Z.max 0 x).
  intros. destruct (IH (S j) (y - A i j * x)) as [last values]; try lia.
  split; [exact last|]. split; [|split]; [lia .. | exact values].
Qed.

Lemma rows_are_bounded : forall bs, Forall (fun b => 0 <= b <= q) bs -> forall i,
  let F := fibonacci q (length bs) in
  let P := gains (dtrsm integers A i bs) in
  let M := 1 + losses (dtrsm integers A i bs) in
  (P <= snd F /\ M <= fst F \/ P <= fst F /\ M <= snd F) /\
  forall bound, q * fst F <= bound -> dtrsm_values (fun z => - bound <= z <= bound) A i bs.
Proof.
  induction 1 as [|b bs in_b _ IH]; intros i; [cbn; split; [lia | trivial]|].
  specialize (IH (S i)). cbv zeta in *. destruct IH as [growth values].
  cbn [length fibonacci dtrsm dtrsm_values gains losses fold_right fst snd].
  fold gains losses.
  pose proof (fibonacci_grows (length bs)) as grows.
  destruct (fibonacci q (length bs)) as [small large]. cbn [fst snd] in *.
  set (xs := dtrsm integers A (S i) bs) in *. pose proof (sums_are_nonnegative xs) as sums.
  assert (scaled : forall x y, x <= y -> q * x <= q * y)
    by (intros x y; apply Z.mul_le_mono_nonneg_l; lia).
  assert (most : q * gains xs <= q * large /\ q * (1 + losses xs) <= q * large)
    by (split; apply scaled; lia).
  pose proof (fun bound => row_is_bounded i (- (q * gains xs)) (q * (1 + losses xs))
                             bound xs (S i) b) as row.
  split.
  - destruct (row (q * large)) as [last _]; try lia. clear row values.
    assert (swap : large + q * small <= q * large + small) by (clear - grows positive; nia).
    generalize (scaled (gains xs) small) (scaled (1 + losses xs) small). clear scaled.
    fold (gains xs) (losses xs). lia.
  - intros bound enough. split; [|apply row; lia].
    apply values, Z.le_trans with (q * large); [now apply scaled | exact enough].
Qed.

End Bound.

Theorem sharp_bound_holds : forall p A i bs, 2 <= p -> residues p A -> Forall (residue p) bs ->
  let bound := sharp_bound (length bs) p in
  dtrsm_values (fun z => - bound <= z <= bound) A i bs.
Proof.
  intros p A i bs modulus entries right_side.
  apply (rows_are_bounded (p - 1)); [lia | exact entries | exact right_side | apply Z.le_refl].
Qed.

Lemma dtrsm_values_weaken : forall A (P Q : Z -> Prop), (forall z, P z -> Q z) ->
  forall bs i, dtrsm_values P A i bs -> dtrsm_values Q A i bs.
Proof.
  intros A P Q weaker.
  assert (row : forall i xs y j, row_values P A y i j xs -> row_values Q A y i j xs)
    by (induction xs; cbn; intuition).
  induction bs; cbn; intuition.
Qed.

Theorem exact_by_sharp_bound : forall f n p t, certified (Unrounded f 0) -> t = dtrsm_trace n p ->
  (well_formed t && allows [] t && (2 <=? p) &&
   holds_up_to f (Z.max (p - 1) (sharp_bound n p)))%bool = true ->
  exact f t.
Proof.
  intros f n p t unrounded ->
    [[[formed inhabited]%andb_prop modulus%Z.leb_le]%andb_prop small]%andb_prop.
  pose proof (within_limit_fits f _ unrounded small) as small_fit.
  apply exact_from_one_run with no_rounding []; try easy.
  intros input [in_range _]%lines_of_dtrsm.
  set (A i j := Z.max 0 (Z.min (p - 1) (input (a_line n i j)))).
  set (bs := map (fun i => input (b_line i)) (seq 0 n)).
  assert (size : length bs = n) by (unfold bs; now rewrite map_length, seq_length).
  pose proof (steps_are_values f (fun x => integer x /\ representable f x) False p A 0 bs input)
    as link.
  cbv zeta in link. rewrite size in link.
  destruct (proj1 (lines_of_dtrsm _ _ _) (run_solves_its_equations no_rounding f _ input formed))
    as [read equations].
  apply lines_of_dtrsm. split.
  - intros l is_input. cbn [holds]. rewrite (read l is_input). specialize (in_range l is_input).
    repeat split; [now exists (input l) | apply small_fit; lia].
  - specialize (link formed).
    eapply lines_weaken; [|eapply (lines_both _ _ _ _ equations), link].
    + intros l [| |[] o| |] _; try easy. set (v := run _ _ _ _).
      intros [equation inside]. change (v l = ideal v o) in equation.
      cbn [unrounded_line format_of holds]. rewrite <- equation.
      destruct o; try contradiction; destruct inside as (whole & kept & bounded); now repeat split.
    + intros i inside. unfold bs.
      rewrite nth_indep with (d' := input (b_line 0)) by now rewrite map_length, seq_length.
      now rewrite (map_nth (fun i => input (b_line i))), seq_nth.
    + intros i j inside. unfold A. rewrite !Nat.add_0_r.
      specialize (in_range _ (proj2 (a_line_is_an_input n i j inside))). lia.
    + eapply dtrsm_values_weaken; [|apply (sharp_bound_holds p); trivial].
      * rewrite size. intros z inside. split; [now exists z | apply small_fit; lia].
      * intros i j. unfold A, residue. lia.
      * apply Forall_map, Forall_forall. intros i inside%in_seq.
        apply in_range, b_line_is_an_input, inside.
Qed.
