(** LZ_TRSM is correct for every size, given that its blocks do not round. *)

From Coq Require Import ZArith Reals List Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec Runs PaperSpec.
Import ListNotations.
Local Open Scope Z_scope.

Local Arguments Nmax : simpl never.

Section Solver.
Variables (f : format) (t p : Z) (A : nat -> nat -> Z).
Hypothesis modulus : 2 <= p.
Hypothesis one_product : (p - 1) * (p - 1) <= 2 ^ t.
Hypothesis entries : residues p A.
Hypothesis residues_fit : forall z, residue p z -> fits f z.
Hypothesis products : dgemm_neg_never_rounds f (2 ^ t / ((p - 1) * (p - 1))) p.
Hypothesis blocks : forall N, 2 <= N -> N <= Nmax t p -> dtrsm_never_rounds f N p.

Let reduced := Forall (residue p).

Lemma remainder_is_residue : forall x, residue p (x mod p).
Proof. intros x. pose proof (Z.mod_pos_bound x p). unfold residue. lia. Qed.

Lemma dremm_reduces : forall xs, reduced (dremm integers p xs).
Proof. intros xs. apply Forall_map, Forall_forall. intros x _. apply remainder_is_residue. Qed.

Lemma halves_reduced : forall k xs, reduced xs -> reduced (firstn k xs) /\ reduced (skipn k xs).
Proof. intros k xs whole. apply Forall_app. now rewrite firstn_skipn. Qed.

Lemma one_row_fits : 1 <= Nmax t p.
Proof.
  unfold Nmax. generalize (Z.to_nat (Z.log2_up (t + 1))), (fun N => delay t N p).
  intros bits good. generalize 1. induction bits as [|k IH]; intros base; cbn [largest]; [lia|].
  eapply Z.le_trans; [|apply IH]. pose proof (Z.pow_nonneg 2 (Z.of_nat k)).
  destruct (good _); lia.
Qed.

(** * In integers, the result solves the system *)

Fixpoint solves (i : nat) (bs xs : list Z) : Prop :=
  match bs, xs with
  | [], [] => True
  | b :: bs, x :: xs => (p | x + dot A i (S i) xs - b) /\ solves (S i) bs xs
  | _, _ => False
  end.

(** [zs] is [ys - A xs] modulo p. *)
Fixpoint updated (j : nat) (xs : list Z) (i : nat) (ys zs : list Z) : Prop :=
  match ys, zs with
  | [], [] => True
  | y :: ys, z :: zs => (p | z + dot A i j xs - y) /\ updated j xs (S i) ys zs
  | _, _ => False
  end.

Lemma multiples_add : forall x y z, (p | x) -> (p | y) -> z = x + y -> (p | z).
Proof. intros x y z first second ->. now apply Z.divide_add_r. Qed.

Lemma remainder_differs_by_multiple : forall x, (p | x mod p - x).
Proof. intros x. exists (- (x / p)). rewrite Z.mod_eq; lia. Qed.

Lemma subtract_products_is_dot : forall i xs y j,
  subtract_products integers A y i j xs = y - dot A i j xs.
Proof. induction xs as [|x xs IH]; intros y j; cbn; [|rewrite IH]; ring. Qed.

Lemma dot_of_append : forall i xs ys j,
  dot A i j (xs ++ ys) = dot A i j xs + dot A i (length xs + j) ys.
Proof.
  induction xs as [|x xs IH]; intros ys j; cbn; [reflexivity|].
  rewrite IH, Nat.add_succ_r. ring.
Qed.

Lemma solves_length : forall bs xs i, solves i bs xs -> length xs = length bs.
Proof.
  induction bs as [|b bs IH]; intros [|x xs] i; try easy. intros [_ rest%IH]. now cbn; f_equal.
Qed.

Lemma updated_length : forall j xs ys zs i, updated j xs i ys zs -> length zs = length ys.
Proof.
  induction ys as [|y ys IH]; intros [|z zs] i; try easy. intros [_ rest%IH]. now cbn; f_equal.
Qed.

Lemma block_solves : forall bs, reduced bs -> forall i,
  let xs := dremm_but_last integers p (dtrsm integers A i bs) in
  reduced xs /\ solves i bs xs.
Proof.
  assert (same_dot : forall i xs j,
            (p | dot A i j (dremm_but_last integers p xs) - dot A i j xs)).
  { intros i. induction xs as [|x [|x' xs] IH]; intros j; try (exists 0; cbn; ring).
    apply (multiples_add _ _ _ (IH (S j))
             (Z.divide_mul_r _ (A i j) _ (remainder_differs_by_multiple x))).
    cbn. ring. }
  induction 1 as [|b [|b' bs] in_b _ IH]; intros i.
  - now split; constructor.
  - split; [now constructor | split; [exists 0; cbn; ring | exact I]].
  - destruct (IH (S i)) as [in_range solved]. set (xs := dtrsm integers A (S i) (b' :: bs)) in *.
    change (dremm_but_last _ _ (dtrsm _ _ i _))
      with (subtract_products integers A b i (S i) xs mod p :: dremm_but_last integers p xs).
    split; [constructor; [apply remainder_is_residue | exact in_range]|]. split; [|exact solved].
    rewrite subtract_products_is_dot.
    apply (multiples_add _ _ _ (same_dot i xs (S i))
             (remainder_differs_by_multiple (b - dot A i (S i) xs))).
    ring.
Qed.

Lemma slice_is_short : forall n, (0 < n)%nat ->
  let slice := Z.to_nat (Z.min (2 ^ t / ((p - 1) * (p - 1))) (Z.of_nat n)) in
  (0 < slice <= n)%nat /\ Z.of_nat slice <= 2 ^ t / ((p - 1) * (p - 1)).
Proof.
  assert (some : 0 < 2 ^ t / ((p - 1) * (p - 1))).
  { apply Z.div_str_pos. split; [apply Z.mul_pos_pos; lia | exact one_product]. }
  revert some. generalize (2 ^ t / ((p - 1) * (p - 1))). cbv zeta. lia.
Qed.

Lemma product_updates : forall i fuel ys j xs, reduced ys -> (length xs <= fuel)%nat ->
  let zs := reduced_product integers A t p fuel i ys j xs in
  reduced zs /\ updated j xs i ys zs.
Proof.
  assert (nothing : forall j ys i, updated j [] i ys ys).
  { induction ys as [|y ys IH]; intros i; [exact I|]. split; [exists 0; cbn; ring | apply IH]. }
  assert (in_turn : forall j first second ys i zs,
    updated (length first + j) second i (dremm integers p (dgemm_neg integers A i ys j first)) zs ->
    updated j (first ++ second) i ys zs).
  { induction ys as [|y ys IH]; intros i [|z zs]; try easy. intros [row rest%IH].
    split; [|exact rest]. rewrite subtract_products_is_dot in row. rewrite dot_of_append.
    apply (multiples_add _ _ _ row (remainder_differs_by_multiple (y - dot A i j first))).
    cbn. ring. }
  intros i. induction fuel as [|fuel IH]; intros ys j [|x xs] in_ys short; try now split.
  cbn [reduced_product]. set (all := x :: xs) in *.
  destruct (slice_is_short (length all) (Nat.lt_0_succ _)) as [in_slice _].
  set (slice := Z.to_nat _) in *. clearbody slice.
  edestruct IH as [in_range rest]; [apply dremm_reduces | | split; [exact in_range|]].
  - rewrite skipn_length. lia.
  - rewrite <- (firstn_skipn slice all) at 1. apply in_turn.
    now rewrite firstn_length_le by apply in_slice.
Qed.

Lemma halves_solve : forall b2 x2 b1 c1 x1 i, solves (length b1 + i) b2 x2 ->
  updated (length b1 + i) x2 i b1 c1 -> solves i c1 x1 -> solves i (b1 ++ b2) (x1 ++ x2).
Proof.
  intros b2 x2. induction b1 as [|b b1 IH]; intros [|c c1] [|x x1] i lower; try easy.
  cbn [length] in *. rewrite Nat.add_succ_comm in *.
  intros [update updates] [row rows]. split; [|now apply IH with c1].
  rewrite dot_of_append, (solves_length _ _ _ rows), (updated_length _ _ _ _ _ updates).
  apply (multiples_add _ _ _ update row). ring.
Qed.

Lemma half_is_proper : forall n, Nmax t p < Z.of_nat n -> (0 < Nat.div2 n < n)%nat.
Proof.
  intros n large. pose proof one_row_fits. pose proof (Nat.div2_odd n) as parity.
  destruct (Nat.odd n); cbn in parity; lia.
Qed.

Theorem lz_trsm_solves : forall fuel i bs, reduced bs -> (length bs <= fuel)%nat ->
  let xs := lz_trsm integers A t p fuel i bs in reduced xs /\ solves i bs xs.
Proof.
  induction fuel as [|fuel IH]; intros i bs in_bs short; [now destruct bs|].
  cbn [lz_trsm].
  destruct (Z.leb_spec (Z.of_nat (length bs)) (Nmax t p)) as [_|proper%half_is_proper];
    [now apply block_solves|].
  set (P := Nat.div2 _) in *. clearbody P. destruct (halves_reduced P bs in_bs) as [top bottom].
  assert (size : length (firstn P bs) = P) by (apply firstn_length_le; lia).
  destruct (IH (P + i)%nat _ bottom) as [in_x2 lower]; [rewrite skipn_length; lia|].
  set (x2 := lz_trsm _ _ _ _ _ (P + i) _) in *.
  destruct (product_updates i _ _ (P + i) x2 top (le_n _)) as [in_c1 update].
  destruct (IH i _ in_c1) as [in_x1 upper]; [rewrite (updated_length _ _ _ _ _ update); lia|].
  split; [now apply Forall_app|]. rewrite <- (firstn_skipn P bs) at 1.
  eapply halves_solve; [| | exact upper]; now rewrite size.
Qed.

Lemma solves_rows : unit_upper_triangular A -> forall bs xs i, solves i bs xs ->
  forall k, (k < length bs)%nat -> (p | dot A (k + i) i xs - nth k bs 0).
Proof.
  intros triangular. induction bs as [|b bs IH]; intros [|x xs] i; try easy.
  intros [row rest] [|k] inside; cbn [dot nth].
  - cbn. now rewrite (proj1 (triangular i)), Z.mul_1_l.
  - rewrite (proj2 (triangular _)), Nat.add_succ_comm by lia. apply IH; [exact rest|].
    now apply Nat.succ_lt_mono.
Qed.

(** * A machine that is right on what fits the format gives that result *)

Section Machine.
Variables (number : Type) (m : machine number) (is : number -> Z -> Prop).
Hypothesis load_right : forall a, fits f a -> is (load m a) a.
Hypothesis sub_right : forall x y a b, is x a -> is y b -> fits f (a - b) -> is (sub m x y) (a - b).
Hypothesis mul_right : forall x y a b, is x a -> is y b -> fits f (a * b) -> is (mul m x y) (a * b).
Hypothesis remainder_right : forall x a, is x a -> fits f (a mod p) ->
  is (remainder m p x) (a mod p).

Let are := Forall2 is.

Lemma are_same_length : forall xs zs, are xs zs -> length xs = length zs.
Proof. induction 1; cbn; congruence. Qed.

Lemma halves_are : forall k xs zs, are xs zs ->
  are (firstn k xs) (firstn k zs) /\ are (skipn k xs) (skipn k zs).
Proof.
  induction k as [|k IH]; [now split; [constructor|]|].
  destruct 1 as [|x z xs zs first rest%IH]; split; try constructor; easy.
Qed.

Lemma row_agrees : forall i xs zs, are xs zs -> forall y z j, is y z ->
  row_values (fits f) A z i j zs ->
  is (subtract_products m A y i j xs) (subtract_products integers A z i j zs).
Proof.
  intros i. induction 1 as [|x z' xs zs is_x _ IH]; intros y z j is_y; [easy|].
  intros (product & difference & rest). apply IH; [|exact rest]. cbn. auto.
Qed.

Lemma block_agrees : forall bs zs i, are bs zs -> reduced zs ->
  Z.of_nat (length zs) <= Nmax t p ->
  are (dremm_but_last m p (dtrsm m A i bs)) (dremm_but_last integers p (dtrsm integers A i zs)).
Proof.
  intros bs zs i same in_zs small.
  assert (values : dtrsm_values (fits f) A i zs).
  { destruct zs as [|z [|z' zs]]; try easy.
    eapply blocks; [| exact small | | |]; trivial. cbn [length]. lia. }
  assert (solved : are (dtrsm m A i bs) (dtrsm integers A i zs)).
  { clear in_zs small. revert i values. induction same as [|b z bs zs is_b _ IH]; intros i.
    - constructor.
    - intros [below%IH row]. constructor; [now apply row_agrees | exact below]. }
  induction solved as [|x z xs zs' is_x rest IH]; [constructor|].
  destruct rest; constructor; trivial.
  apply remainder_right, residues_fit, remainder_is_residue. exact is_x.
Qed.

Lemma product_agrees : forall i fuel ys zs j xs ws, are ys zs -> are xs ws ->
  reduced zs -> reduced ws ->
  are (reduced_product m A t p fuel i ys j xs) (reduced_product integers A t p fuel i zs j ws).
Proof.
  intros i. induction fuel as [|fuel IH]; intros ys zs j xs ws same_y same_x in_zs in_ws; [easy|].
  pose proof (are_same_length _ _ same_x) as size.
  destruct xs as [|x xs], ws as [|w ws]; try easy.
  cbn [reduced_product]. rewrite size.
  destruct (slice_is_short (length (w :: ws)) (Nat.lt_0_succ _)) as [in_slice short].
  set (slice := Z.to_nat _) in *. clearbody slice.
  destruct (halves_are slice _ _ same_x) as [first second].
  destruct (halves_reduced slice _ in_ws) as [in_first in_second].
  apply IH; [| exact second | apply dremm_reduces | exact in_second].
  clear IH. revert i. induction same_y as [|y z ys zs is_y _ IH]; intros i; constructor.
  - apply remainder_right, residues_fit, remainder_is_residue. apply row_agrees; trivial.
    apply products; trivial; [exact (Forall_inv in_zs)|].
    now rewrite firstn_length_le by apply in_slice.
  - apply IH. exact (Forall_inv_tail in_zs).
Qed.

Lemma lz_trsm_agrees : forall fuel i bs zs, are bs zs -> reduced zs -> (length zs <= fuel)%nat ->
  are (lz_trsm m A t p fuel i bs) (lz_trsm integers A t p fuel i zs).
Proof.
  induction fuel as [|fuel IH]; intros i bs zs same in_zs short; [easy|].
  cbn [lz_trsm]. rewrite (are_same_length _ _ same).
  destruct (Z.leb_spec (Z.of_nat (length zs)) (Nmax t p)) as [small|proper%half_is_proper];
    [now apply block_agrees|].
  set (P := Nat.div2 _) in *. clearbody P.
  destruct (halves_reduced P zs in_zs) as [top bottom], (halves_are P _ _ same) as [first second].
  assert (rest : (length (skipn P zs) <= fuel)%nat) by (rewrite skipn_length; lia).
  pose proof (IH (P + i)%nat _ _ second bottom rest) as lower.
  destruct (lz_trsm_solves _ (P + i) _ bottom rest) as [in_x2 _].
  apply Forall2_app; [|exact lower]. rewrite (are_same_length _ _ lower).
  edestruct product_updates as [in_c1 update%updated_length]; [exact top | apply le_n|].
  apply IH; [now apply product_agrees | exact in_c1|].
  eapply Nat.le_trans; [apply Nat.eq_le_incl, update|]. rewrite firstn_length. lia.
Qed.

Theorem solve_agrees : forall N B k, residues p B ->
  are (solve m A t p N B k) (solve integers A t p N B k).
Proof.
  intros N B k right_side. apply lz_trsm_agrees.
  - induction (seq 0 N); constructor; [apply load_right, residues_fit, right_side | assumption].
  - apply Forall_map, Forall_forall. intros i _. apply right_side.
  - now rewrite map_length, seq_length.
Qed.

End Machine.
End Solver.

Lemma real_remainder_of_integer : forall p a, 2 <= p -> real_remainder p (IZR a) = IZR (a mod p).
Proof.
  intros p a modulus. unfold real_remainder.
  now rewrite Zfloor_div, Z.mod_eq, minus_IZR, mult_IZR by lia.
Qed.

Theorem lz_trsm_from_its_blocks : forall f p, let t := Zpos (precision f) in
  2 <= p -> (p - 1) * (p - 1) <= 2 ^ t ->
  (forall z, - 2 ^ t <= z <= 2 ^ t -> fits f z) ->
  (forall M, (p - 1) * (p - 1) * M <= 2 ^ t -> dgemm_neg_never_rounds f M p) ->
  (forall N, 2 <= N -> N <= Nmax t p -> dtrsm_never_rounds f N p) ->
  lz_trsm_correct f p.
Proof.
  intros f p t modulus one_product small_fit products blocks N A B k triangular entries right_side.
  assert (residues_fit : forall z, residue p z -> fits f z).
  { intros z in_z. apply small_fit. unfold residue in in_z. nia. }
  specialize (products _ (Z.mul_div_le (2 ^ t) ((p - 1) * (p - 1)) ltac:(nia))).
  pose proof (solve_agrees f t p A modulus one_product entries residues_fit products blocks)
    as agrees.
  set (bs := map (fun i => B i k) (seq 0 N)).
  assert (size : length bs = N) by (unfold bs; now rewrite map_length, seq_length).
  destruct (lz_trsm_solves t p A modulus one_product N 0 bs) as [in_range solved].
  { apply Forall_map, Forall_forall. intros i _. apply right_side. }
  { now rewrite size. }
  split; [rewrite <- size at 2; exact (solves_length _ _ _ _ _ solved)|].
  split; [exact in_range|]. split; [|split].
  - intros i inside. edestruct solves_rows with (k := i) as [multiple row];
      try exact solved; trivial; [now rewrite size|].
    unfold bs in row at 2. rewrite nth_indep with (d' := B O k) in row by now fold bs; rewrite size.
    rewrite (map_nth (fun i => B i k)), seq_nth, Nat.add_0_r in row by exact inside.
    symmetry. apply Z.mod_unique with multiple; [left; specialize (right_side i k)|];
      unfold residue in *; [lia|]. rewrite Z.mul_comm, <- row. symmetry. apply Z.sub_add.
  - apply agrees; trivial; cbn.
    + intros a fit. now split; [apply fit|].
    + intros x y a b [-> ?] [-> ?] fit. rewrite <- minus_IZR. now split; [apply fit|].
    + intros x y a b [-> ?] [-> ?] fit. rewrite <- mult_IZR. now split; [apply fit|].
    + intros x a [-> ?] fit. rewrite real_remainder_of_integer by exact modulus.
      now split; [apply fit|].
  - intros mode valid. apply agrees; trivial; cbn;
      [intros a | intros x y a b -> -> | intros x y a b -> -> | intros x a ->]; intros [fit _];
      rewrite <- ?minus_IZR, <- ?mult_IZR, ?real_remainder_of_integer by exact modulus;
      now apply unrounded_in_every_mode.
Qed.
