//! The built-in kernels on hardware floats, against big-integer arithmetic.

use dashu_int::IBig;
use obligen::kernel::{self, SolveError};
use obligen::{Number, Residues};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const TRANSFORM_PRIME: u64 = 0x3f00000000001;

fn residue(x: IBig, p: u64) -> i128 {
    i128::try_from(x % IBig::from(p)).unwrap().rem_euclid(p.into())
}

fn floats<T: Number>(integers: &[i128]) -> Vec<T> {
    integers.iter().map(|&x| T::constant(x)).collect()
}

#[derive(Clone, Copy, Debug)]
enum Entries {
    Random,
    AllLargest,
    /// Rows that alternate in sign, which reach the sharp bound.
    Alternating,
}

/// Solves with padded leading dimensions, and checks A X = B in big integers.
fn check_solver<T: Number + Into<f64>>(n: usize, k: usize, p: u64, entries: Entries, seed: u64) {
    let (lda, ldb, q) = (n + 2, k + 1, i128::from(p) - 1);
    let mut random = fastrand::Rng::with_seed(seed);
    let mut entry = |is_largest: bool| match entries {
        Entries::Random => random.i128(0..=q),
        Entries::AllLargest => q,
        Entries::Alternating => q * i128::from(is_largest),
    };
    let a: Vec<_> = (0..n * lda).map(|at| entry((at / lda + at % lda) % 2 == 1)).collect();
    let b: Vec<_> = (0..n * ldb).map(|at| entry((n - at / ldb) % 2 == 1)).collect();
    let mut x = floats::<T>(&b);
    kernel::lz_trsm(n, k, p, &floats(&a), lda, &mut x, ldb).unwrap();
    let x: Vec<_> = x.into_iter().map(|x| x.into() as i128).collect();
    for i in 0..n {
        for column in 0..k {
            let above: IBig =
                (i + 1..n).map(|j| IBig::from(a[i * lda + j]) * x[j * ldb + column]).sum();
            assert!((0..=q).contains(&x[i * ldb + column]));
            assert_eq!(residue(above + x[i * ldb + column], p), b[i * ldb + column]);
        }
        assert_eq!(x[i * ldb + k], b[i * ldb + k], "the padding was written");
    }
}

fn entries() -> impl Strategy<Value = Entries> {
    prop::sample::select(vec![Entries::Random, Entries::AllLargest, Entries::Alternating])
}

fn modulus(largest: u64) -> impl Strategy<Value = u64> {
    prop_oneof![2..12u64, 2..=largest, largest - 40..=largest]
}

proptest! {
    #![proptest_config(Config {
        cases: 150,
        rng_seed: RngSeed::Fixed(2008),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn the_solver_is_right_in_f64(
        n in 0..130usize,
        k in 0..3usize,
        p in modulus(94_906_266),
        entries in entries(),
        seed: u64,
    ) {
        check_solver::<f64>(n, k, p, entries, seed);
    }

    #[test]
    fn the_solver_is_right_in_f32(
        n in 0..90usize,
        k in 0..3usize,
        p in modulus(4096),
        entries in entries(),
        seed: u64,
    ) {
        check_solver::<f32>(n, k, p, entries, seed);
    }

    #[test]
    fn a_blocked_dot_product_is_right(
        terms in prop::collection::vec((-1136..=1136i128, -1136..=1136i128), 1..60),
    ) {
        let (a, x): (Vec<_>, Vec<_>) = terms.iter().copied().unzip();
        let sum = kernel::blocked_dot(7f32, &floats(&a), &floats(&x), 12, 2273, Residues::Balanced);
        let exact: i128 = 7 + terms.iter().map(|(a, x)| a * x).sum::<i128>();
        prop_assert_eq!(sum as i128, (exact + 1136).rem_euclid(2273) - 1136);
    }

    #[test]
    fn reduce_gives_the_remainder(multiple in 0..1u64 << 45, offset in 0..3u64) {
        let x = (multiple * 103 + offset).saturating_sub(1);
        prop_assert_eq!(kernel::reduce(x as f64, 103), (x % 103) as f64);
    }
}

fn power(base: i128, exponent: u64, p: u64) -> i128 {
    (0..64).rev().fold(1, |x, bit| {
        residue(IBig::from(x) * x * if exponent >> bit & 1 == 1 { base } else { 1 }, p)
    })
}

#[test]
fn the_ntt_on_f64_equals_a_big_integer_transform() {
    let (n, p) = (64, TRANSFORM_PRIME);
    let q = i128::from(p) - 1;
    let root = (2..).map(|g| power(g, (p - 1) / n, p)).find(|&w| power(w, n / 2, p) == q).unwrap();
    let powers: Vec<_> = (0..n).map(|k| power(root, k, p)).collect();
    let twiddles: Vec<_> =
        powers[..32].iter().map(|&w| if w > q / 2 { w - q - 1 } else { w }).collect();
    let mut random = fastrand::Rng::with_seed(64);
    for round in 0..30 {
        let entry =
            |_| [q, q * i128::from(random.bool()), random.i128(0..=q)][round.min(1 + round % 2)];
        let input: Vec<i128> = (0..n).map(entry).collect();
        let mut x = floats::<f64>(&input);
        kernel::ntt(&mut x, &floats(&twiddles), p);
        for (i, found) in x.into_iter().enumerate() {
            let sum =
                input.iter().enumerate().map(|(j, &x)| IBig::from(x) * powers[i * j % 64]).sum();
            assert_eq!(found as i128, residue(sum, p));
        }
    }
}

#[test]
fn the_solver_refuses_what_is_outside_its_contract_and_changes_nothing() {
    let refusal = |p, a: &[f64], lda, b: [f64; 2], ldb| {
        let mut x = b;
        let error = kernel::lz_trsm(2, 1, p, a, lda, &mut x, ldb).unwrap_err();
        assert_eq!(x.map(f64::to_bits), b.map(f64::to_bits));
        error
    };
    let (a, b) = ([1.0, 3.0, 0.0, 1.0], [2.0, 4.0]);
    for p in [0, 1, 94_906_267, u64::MAX] {
        assert!(matches!(refusal(p, &a, 2, b, 1), SolveError::Modulus { largest: 94_906_266, .. }));
    }
    for (a, lda) in [(&a[..3], 2), (&a[..], 1), (&a[..], usize::MAX)] {
        assert!(matches!(refusal(5, a, lda, b, 1), SolveError::Shape { matrix: 'A', .. }));
    }
    assert!(matches!(refusal(5, &a, 2, b, 2), SolveError::Shape { matrix: 'B', .. }));
    for bad in [-1.0, 5.0, 0.5, f64::NAN, f64::INFINITY] {
        let error = refusal(5, &[1.0, bad, 0.0, 1.0], 2, b, 1);
        assert!(matches!(error, SolveError::Entry { matrix: 'A', row: 0, column: 1, .. }));
        let error = refusal(5, &a, 2, [2.0, bad], 1);
        assert!(matches!(error, SolveError::Entry { matrix: 'B', row: 1, column: 0, .. }));
    }
}
