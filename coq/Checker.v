(** The checker that Coq runs on a whole trace. It computes a range for every
    line, and accepts an operation only if an obligation that Gappa certified
    covers its operands, or a certified fragment ends in it. Nothing here shows
    that an operation is exact: that always comes from a certificate. *)

From Coq Require Import ZArith Reals List Bool FMapPositive Lia.
From Flocq Require Import Core.
From Obligen Require Import Spec.
Import ListNotations.
Local Open Scope Z_scope.

Definition range : Set := Z * Z.
Definition within (r : range) : R -> Prop := integer_in (fst r) (snd r).
Definition contains (outer inner : range) : bool :=
  if fst outer <=? fst inner then snd inner <=? snd outer else false.

Lemma contains_within : forall outer inner x,
  contains outer inner = true -> within inner x -> within outer x.
Proof.
  intros outer inner x [low%Z.leb_le high%Z.leb_le]%andb_prop (z & same & above & below).
  exists z. eauto using Z.le_trans.
Qed.

(** * Obligations *)

Inductive obligation :=
| Value (a : range)
| Sum (a b : range)
| Difference (a b : range)
| Product (a b : range)
| Fused (a b c : range).

Definition certified (f : format) (o : obligation) : Prop :=
  let unrounded x := nearest_even f x = x in
  match o with
  | Value a => forall x, within a x -> unrounded x
  | Sum a b => forall x y, within a x -> within b y -> unrounded (x + y)%R
  | Difference a b => forall x y, within a x -> within b y -> unrounded (x - y)%R
  | Product a b => forall x y, within a x -> within b y -> unrounded (x * y)%R
  | Fused a b c => forall x y z,
      within a x -> within b y -> within c z -> unrounded (x * y + z)%R
  end.

Definition covers (needed given : obligation) : bool :=
  match given, needed with
  | Value a, Value a' => contains a a'
  | Sum a b, Sum a' b' | Difference a b, Difference a' b' | Product a b, Product a' b' =>
      contains a a' && contains b b'
  | Fused a b c, Fused a' b' c' => contains a a' && (contains b b' && contains c c')
  | _, _ => false
  end.

Lemma covered_is_certified : forall f given needed,
  Forall (certified f) given -> existsb (covers needed) given = true -> certified f needed.
Proof.
  intros f all needed proofs (given & inside & covered)%existsb_exists.
  apply (proj1 (Forall_forall _ _) proofs) in inside.
  destruct given, needed; try discriminate covered; cbn [covers certified] in *;
    rewrite ?andb_true_iff in covered; intros; apply inside;
    (eapply contains_within; [apply covered | assumption]).
Qed.

(** * Interval arithmetic on integers *)

Definition scale (k : Z) (b : range) : range :=
  if k <? 0 then (k * snd b, k * fst b) else (k * fst b, k * snd b).

Definition product (a b : range) : range :=
  let low := scale (fst a) b in let high := scale (snd a) b in
  (Z.min (fst low) (fst high), Z.max (snd low) (snd high)).

Lemma product_bounds : forall a b x y, fst a <= x <= snd a -> fst b <= y <= snd b ->
  fst (product a b) <= x * y <= snd (product a b).
Proof.
  assert (scaled : forall k b y, fst b <= y <= snd b ->
                   fst (scale k b) <= k * y <= snd (scale k b)).
  { intros k b y [above below]. unfold scale.
    destruct (Z.ltb_spec k 0) as [negative%Z.lt_le_incl|positive]; split;
      now (apply Z.mul_le_mono_nonpos_l + apply Z.mul_le_mono_nonneg_l). }
  intros a b x y [above below] in_b. cbn [product fst snd].
  destruct (scaled (fst a) b y in_b), (scaled (snd a) b y in_b).
  rewrite Z.min_le_iff, Z.max_le_iff. destruct (Z.le_ge_cases 0 y).
  - split; [left | right]; eauto using Z.le_trans, Z.mul_le_mono_nonneg_r.
  - split; [right | left]; eauto using Z.le_trans, Z.mul_le_mono_nonpos_r.
Qed.

(** The range of [if x < pivot then x + below else x + above]. *)
Definition shift (pivot below above : Z) (a : range) : range :=
  if snd a <? pivot then (fst a + below, snd a + below)
  else if fst a <? pivot
  then (Z.min (fst a + below) (pivot + above), Z.max (pivot - 1 + below) (snd a + above))
  else (fst a + above, snd a + above).

Lemma shift_bounds : forall pivot below above a x, fst a <= x <= snd a ->
  within (shift pivot below above a)
    (if Rlt_bool (IZR x) (IZR pivot) then IZR (x + below) else IZR (x + above)).
Proof.
  intros pivot below above a x in_a. unfold shift.
  destruct (Rlt_bool_spec (IZR x) (IZR pivot)) as [side%lt_IZR|side%le_IZR];
    (eexists; split; [reflexivity|]);
    destruct (Z.ltb_spec (snd a) pivot), (Z.ltb_spec (fst a) pivot); cbn [fst snd]; lia.
Qed.

Definition same_line (a b : operand) : bool :=
  match a, b with Line i, Line j => Pos.eqb i j | _, _ => false end.

Local Notation "'let?' x := e 'in' body" :=
  (match e with Some x => body | None => None end) (at level 200, x pattern).

(** The range of an operation on integers, and what must be certified. *)
Definition interval (known : operand -> option range) (o : operation)
    : option (range * obligation) :=
  let alone r := Some (r, Value r) in
  match o with
  | Copy a | Rint a | Floor a => let? x := known a in alone x
  | Neg a => let? x := known a in alone (- snd x, - fst x)
  | Add a b => let? x := known a in let? y := known b in
      Some ((fst x + fst y, snd x + snd y), Sum x y)
  | Sub a b => let? x := known a in let? y := known b in
      Some ((fst x - snd y, snd x - fst y), Difference x y)
  | Mul a b => let? x := known a in let? y := known b in
      let r := product x y in
      Some (if same_line a b then (Z.max 0 (fst r), snd r) else r, Product x y)
  | Fma a b c => let? x := known a in let? y := known b in let? z := known c in
      let r := product x y in Some ((fst r + fst z, snd r + snd z), Fused x y z)
  | Remainder a p least => let? _ := known a in
      if 0 <? p then alone (least, least + p - 1) else None
  | AddIfNegative a p => let? x := known a in alone (shift 0 p 0 x)
  | SubIfAtLeast a p => let? x := known a in alone (shift p 0 (- p) x)
  end.

Definition known_ranges (v : memory) (known : operand -> option range) : Prop :=
  forall a r, known a = Some r -> within r (value v a).

Lemma interval_sound : forall f v known o r needed,
  known_ranges v known -> interval known o = Some (r, needed) ->
  within r (ideal v o) /\
  (certified f needed -> nearest_even f (ideal v o) = ideal v o).
Proof.
  intros f v known o r needed ranges.
  assert (alone : forall x r', within r' x -> Some (r', Value r') = Some (r, needed) ->
                  within r x /\ (certified f needed -> nearest_even f x = x)).
  { intros x r' inside [= <- <-]. cbn. auto. }
  assert (rounded_integer : forall mode r' x, Valid_rnd mode -> within r' x ->
                            within r' (round radix2 (FIX_exp 0) mode x)).
  { intros mode r' x valid (z & -> & bounds). exists z. split; [|exact bounds].
    apply round_generic, generic_format_FIX; [exact valid|].
    exists (Float radix2 z 0); [symmetry; apply Rmult_1_r | reflexivity]. }
  destruct o as [a|a|a b|a b|a b|a b c|a|a|a p least|a p|a p]; cbn [interval ideal];
    (destruct (known a) as [ra|] eqn:in_a; [apply ranges in in_a | discriminate]);
    try (destruct (known b) as [rb|] eqn:in_b; [apply ranges in in_b | discriminate]);
    try (destruct (known c) as [rc|] eqn:in_c; [apply ranges in in_c | discriminate]).
  all: try (destruct (Z.ltb_spec 0 p) as [positive|]; [|discriminate]; apply alone).
  all: try apply alone.
  all: try (intros [= <- <-]; split; [|cbn [certified]; now auto]).
  all: try (apply rounded_integer; [typeclasses eauto|]); try exact in_a.
  all: destruct in_a as (x & is_x & in_a); rewrite is_x;
    try (destruct in_b as (y & is_y & in_b); rewrite is_y).
  - exists (- x). rewrite opp_IZR. split; [reflexivity | cbn; lia].
  - exists (x + y). rewrite plus_IZR. split; [reflexivity | cbn; lia].
  - exists (x - y). rewrite minus_IZR. split; [reflexivity | cbn; lia].
  - exists (x * y). rewrite mult_IZR. split; [reflexivity|].
    pose proof (product_bounds ra rb x y in_a in_b) as bounds.
    destruct (same_line a b) eqn:square; [|exact bounds].
    destruct a, b; try discriminate square. apply Pos.eqb_eq in square. subst.
    rewrite is_x in is_y. apply eq_IZR in is_y. subst y.
    split; [apply Z.max_lub; [apply Z.square_nonneg|] |]; apply bounds.
  - destruct in_c as (z & -> & in_c). exists (x * y + z).
    rewrite plus_IZR, mult_IZR. split; [reflexivity|].
    split; apply Z.add_le_mono; (apply in_c || now apply product_bounds).
  - rewrite <- minus_IZR, Zfloor_div, <- mult_IZR, <- minus_IZR by lia.
    eexists. split; [reflexivity|]. cbn.
    pose proof (Z.mod_pos_bound (x - least) p positive) as bounds.
    rewrite Z.mod_eq in bounds; lia.
  - generalize (shift_bounds 0 p 0 ra x in_a). now rewrite Z.add_0_r, plus_IZR.
  - generalize (shift_bounds p 0 (- p) ra x in_a).
    now rewrite Z.add_0_r, plus_IZR, opp_IZR.
Qed.

(** * The checker *)

(** What is known of a line: the statement, its bounds, whether an integer. *)
Definition table := PositiveMap.t (statement * (range * bool)).

Definition known_in (lines : table) (a : operand) : option range :=
  match a with
  | Integer z => Some (z, z)
  | Line i => match PositiveMap.find i lines with
              | Some (_, (r, true)) => Some r
              | _ => None
              end
  | Dyadic _ _ => None
  end.

Definition statement_in (lines : table) (i : positive) : option statement :=
  let? (s, _) := PositiveMap.find i lines in Some s.

Definition bounded_in (lines : table) (claim : operand * Z * Z) : bool :=
  match claim with
  | (Line i, lo, hi) => match PositiveMap.find i lines with
                        | Some (_, (r, _)) => contains (lo, hi) r
                        | None => false
                        end
  | _ => false
  end.

Definition encloses (found : range * bool) (x : R) : Prop :=
  (IZR (fst (fst found)) <= x <= IZR (snd (fst found)))%R /\
  (snd found = true -> integer x).

(** A plug-in decides lines that intervals cannot: see [Fragments] and
    [Congruences]. A trace that needs none does not pay for compiling them. *)
Definition plugin := (operand -> option range) -> (positive -> option statement) ->
  positive -> statement -> option (range * bool).

Definition sound_plugin (f : format) (decide : plugin) : Prop :=
  forall input v known earlier i s found,
  let follows j s := v j = result (nearest_even f) v (input j) s in
  known_ranges v known ->
  (forall j s, earlier j = Some s -> follows j s /\ holds v j s) ->
  follows i s -> decide known earlier i s = Some found ->
  holds v i s /\ encloses found (v i).

Definition no_plugin : plugin := fun _ _ _ _ => None.

Lemma no_plugin_sound : forall f, sound_plugin f no_plugin.
Proof. discriminate. Qed.

Section Check.
Variables (f : format) (given : list obligation) (fragments congruences : plugin).
Variable integers : bool.

Definition check_line (lines : table) (i : positive) (s : statement) :=
  match s with
  | Input lo hi => Some ((lo, hi), true)
  | InRange a lo hi => if bounded_in lines (a, lo, hi) then Some ((0, 0), true) else None
  | Congruent _ _ _ => congruences (known_in lines) (statement_in lines) i s
  | Exact o | Rounded o =>
      match fragments (known_in lines) (statement_in lines) i s with
      | Some found => Some found
      | None => let? (r, needed) := interval (known_in lines) o in
                if existsb (covers needed) given then Some (r, true) else None
      end
  end.

Fixpoint check_from (allowed : range) (lines : table) (i : positive) (t : trace) :=
  match t with
  | [] => Some lines
  | s :: rest =>
      let? found := check_line lines i s in
      if contains allowed (fst found) && implb integers (snd found)
      then check_from allowed (PositiveMap.add i (s, found) lines) (Pos.succ i) rest
      else None
  end.

Definition finite_range : range := (1 - 2 ^ emax f, 2 ^ emax f - 1).

Definition check (t : trace) (ranges : list (operand * Z * Z)) : bool :=
  match check_from finite_range (PositiveMap.empty _) 1 t with
  | Some lines => (0 <=? emax f) && forallb (bounded_in lines) ranges
  | None => false
  end.

Hypothesis given_certified : Forall (certified f) given.
Hypothesis fragments_sound : sound_plugin f fragments.
Hypothesis congruences_sound : sound_plugin f congruences.

Section OneRun.
Variables (input : positive -> Z) (v : memory).

Let follows i s := v i = result (nearest_even f) v (input i) s.
Let fits i s := match s with Input lo hi => lo <= input i <= hi | _ => True end.
Let truthful (lines : table) := forall i s found,
  PositiveMap.find i lines = Some (s, found) ->
  follows i s /\ holds v i s /\ encloses found (v i).

Lemma within_encloses : forall r x, within r x -> encloses (r, true) x.
Proof.
  intros r x (z & -> & above & below). split; [split; now apply IZR_le | now exists z].
Qed.

Lemma contains_bounds : forall outer found x, contains outer (fst found) = true ->
  encloses found x -> (IZR (fst outer) <= x <= IZR (snd outer))%R.
Proof.
  intros outer found x [low%Z.leb_le%IZR_le high%Z.leb_le%IZR_le]%andb_prop [[above below] _].
  split; eapply Rle_trans; eassumption.
Qed.

Lemma known_in_sound : forall lines, truthful lines -> known_ranges v (known_in lines).
Proof.
  intros lines true_so_far [i|z|m e] r; cbn; [| |discriminate].
  - destruct (PositiveMap.find i lines) as [[s [r' [|]]]|] eqn:entry; try discriminate.
    intros [= <-]. destruct (true_so_far _ _ _ entry) as (_ & _ & [above below] & whole).
    destruct (whole eq_refl) as [z is_z]. rewrite is_z in *.
    exists z. auto using le_IZR.
  - intros [= <-]. exists z. auto using Z.le_refl.
Qed.

Lemma bounded_in_sound : forall lines a lo hi, truthful lines ->
  bounded_in lines (a, lo, hi) = true -> (IZR lo <= value v a <= IZR hi)%R.
Proof.
  intros lines [i| |] lo hi true_so_far; try discriminate. cbn.
  destruct (PositiveMap.find i lines) as [[s [r whole]]|] eqn:entry; [|discriminate].
  intros inside. apply (contains_bounds (lo, hi) (r, whole) _ inside), (true_so_far _ _ _ entry).
Qed.

Lemma check_line_sound : forall lines i s found,
  truthful lines -> fits i s -> follows i s -> check_line lines i s = Some found ->
  holds v i s /\ encloses found (v i).
Proof.
  intros lines i s found true_so_far fit equation.
  pose proof (known_in_sound _ true_so_far) as ranges.
  assert (plugged : forall decide found, sound_plugin f decide ->
            decide (known_in lines) (statement_in lines) i s = Some found ->
            holds v i s /\ encloses found (v i)).
  { intros decide found' sound. apply (sound input v); trivial.
    intros j s'. unfold statement_in.
    destruct (PositiveMap.find j lines) as [[s'' r]|] eqn:entry; [|discriminate].
    intros [= <-]. split; apply (true_so_far _ _ _ entry). }
  destruct s as [lo hi|o|o|a lo hi|a q p]; cbn [check_line].
  2, 3: destruct (fragments _ _ i _) eqn:decided;
    [intros [= <-]; now apply (plugged fragments)|];
    destruct (interval _ o) as [[r needed]|] eqn:computed; [|discriminate];
    destruct (existsb _ given) eqn:covered; [|discriminate]; intros [= <-];
    destruct (interval_sound f _ _ _ _ _ ranges computed) as [inside unrounded];
    cbn [holds]; rewrite equation; cbn [result];
    rewrite unrounded by (now apply covered_is_certified with given);
    auto using within_encloses.
  - intros [= <-]. split; [exact I|]. apply within_encloses. now exists (input i).
  - destruct (bounded_in lines _) eqn:bounded; [|discriminate]. intros [= <-].
    split; [now apply bounded_in_sound with lines|]. apply within_encloses. now exists 0.
  - now apply plugged.
Qed.

Lemma check_from_sound : 0 <= emax f -> forall t lines i final,
  truthful lines -> lines_from i t fits -> lines_from i t follows ->
  check_from finite_range lines i t = Some final ->
  lines_from i t (fun i s =>
    (integers = true -> integer (v i)) /\ finite f (v i) /\ holds v i s) /\
  truthful final.
Proof.
  intros positive. induction t as [|s t IH]; intros lines i final true_so_far.
  - now intros _ _ [= <-].
  - intros [fit fit_rest] [equation equations]. cbn [check_from lines_from].
    destruct (check_line lines i s) as [found|] eqn:line; [|discriminate].
    apply check_line_sound in line as [claim enclosure]; trivial.
    destruct (_ && _) eqn:accepted; [|discriminate]. apply andb_prop in accepted as [small whole].
    intros [others ?]%IH; trivial.
    + split; [|assumption]. repeat split; trivial.
      * intros ->. now apply enclosure.
      * destruct (contains_bounds _ _ _ small enclosure) as [above below].
        unfold finite. rewrite <- IZR_Zpower by exact positive. apply Rabs_lt.
        rewrite <- opp_IZR. change (radix2 ^ emax f) with (2 ^ emax f). split.
        -- eapply Rlt_le_trans; [apply IZR_lt | exact above]. cbn [finite_range fst]. lia.
        -- eapply Rle_lt_trans; [exact below | apply IZR_lt]. cbn [finite_range snd]. lia.
    + intros j s' found'. rewrite PositiveMapAdditionalFacts.gsspec.
      destruct (PositiveMap.E.eq_dec j i) as [->|_]; [|apply true_so_far].
      now intros [= <- <-].
Qed.

End OneRun.

(** The conclusion is [Runs.checked], which leads to [exact] or [safe]. *)
Theorem check_sound : forall t ranges, check t ranges = true ->
  forall input v, admissible t input ->
  every_line t (fun i s => v i = result (nearest_even f) v (input i) s) ->
  every_line t (fun i s =>
    (integers = true -> integer (v i)) /\ finite f (v i) /\ holds v i s) /\
  forall a lo hi, In (a, lo, hi) ranges -> (IZR lo <= value v a <= IZR hi)%R.
Proof.
  intros t ranges. unfold check.
  destruct (check_from _ _ _ t) as [final|] eqn:accepted; [|discriminate].
  intros [positive%Z.leb_le bounded]%andb_prop input v fits equations.
  apply (check_from_sound input v) in accepted as [good truthful]; trivial.
  - split; [exact good|]. intros a lo hi inside.
    apply (bounded_in_sound input v final); [exact truthful|].
    now apply (proj1 (forallb_forall _ _) bounded).
  - intros i s found. now rewrite PositiveMap.gempty.
Qed.

End Check.
