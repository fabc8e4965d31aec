//! Recording Rust code, as a user of the library does it.

use num_traits::{MulAdd, One, Zero};
use obligen::{Exact, Format, Fp, Number, Relation, Trace, Tracer, kernel};
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul};

fn record<R>(kernel: impl FnOnce(&Tracer, Fp, Fp) -> R) -> Result<Trace, String> {
    let trace = Trace::record(Format::F32, |tracer| {
        kernel(tracer, tracer.input("a", 0..=9), tracer.input("b", 0..=9))
    });
    trace.map_err(|error| error.to_string())
}

/// The statements after `a` and `b`, each of which must point at this file.
fn statements<R>(kernel: impl FnOnce(&Tracer, Fp, Fp) -> R) -> String {
    let trace = record(kernel).unwrap();
    let text = trace.to_string();
    assert_eq!(text.parse(), Ok(trace));
    let code = |line: &str| match line.split_once("  # @ ") {
        Some((code, origin)) if origin.starts_with(file!()) => code.to_owned(),
        _ => line.to_owned(),
    };
    text.lines().skip(2).map(code).collect::<Vec<_>>().join("; ")
}

#[test]
fn a_generic_kernel_needs_no_trait_of_obligen() {
    fn kernel<T>(x: &[T]) -> T
    where
        T: Copy + Default + Zero + One + MulAdd<Output = T> + AddAssign + Product + From<u8>,
        T: for<'a> Sum<&'a T> + for<'a> Add<&'a T, Output = T>,
        for<'a> &'a T: Mul<&'a T, Output = T>,
    {
        let mut total = T::default();
        total += x.iter().sum::<T>().mul_add(T::one(), T::from(7));
        let products = x.iter().zip(x).map(|(a, b)| a * b).product();
        total.mul_add(products, T::zero())
    }
    assert_eq!(kernel(&[2.0, 3.0]), 432.0);
    assert_eq!(
        statements(|_, a, b| kernel(&[a, b])),
        "t1 = a + b; t2 = fma(t1, 1, 7); t3 = 0 + t2; t4 = a * a; t5 = b * b; t6 = t4 * t5; \
         t7 = fma(t3, t6, 0)"
    );
}

#[test]
fn plain_numbers_are_operands_and_belong_to_no_recording() {
    let (zero, p) = (Fp::default(), 7u64);
    assert_eq!(
        statements(|_, a, b| ((2.0 * a).floor() / 0.5f32 + (1 - b).mul_add(zero, -3)) % p),
        "t1 = 2 * a; t2 = floor(t1); t3 = t2 / 0x1p-1; t4 = 1 - b; t5 = fma(t4, 0, -3); \
         t6 = t3 + t5; t7 = fmod(t6, 7)"
    );
    assert!(record(|_, a, _| a * 0.1).unwrap_err().contains("f32 cannot hold this constant"));
}

#[test]
fn a_question_about_a_traced_value_fails_the_recording_at_its_line() {
    let (error, line) = (record(|_, a, b| if a.is_zero() { b * b } else { a * b }), line!());
    assert!(error.unwrap_err().starts_with(&format!("{}:{line}: `is_zero`", file!())));
    assert_eq!(statements(|_, a, b| if Fp::zero().is_zero() { -a } else { -b }), "t1 = -a");
}

#[test]
fn each_value_has_a_type() {
    let kernel = |tracer: &Tracer, a: Fp, b: Fp| {
        let w = tracer.integers().input("w", 0..=u64::MAX.into());
        let x = tracer.in_format(Format::F64).input("x", 0..=1 << 40);
        let q = (a * x).rounded_add(w.rounded_to(Format::F32)).trunc().to_integer();
        (w - q * (1u64 << 63)).modulo_by(Fp::from(1i128 << 64)).to_format(Format::F80) * b
    };
    assert_eq!(
        statements(kernel),
        "input w: int in [0, 18446744073709551615]; input x: f64 in [0, 1099511627776]; \
         t1: f64 = a * x; t2 ~= w; t3: f64 ~= t1 + t2; t4: f64 = trunc(t3); t5: int = t4; \
         t6: int = t5 * 9223372036854775808; t7: int = w - t6; \
         t8: int = mod(t7, 18446744073709551616); t9: f80 = t8; t10: f80 = t9 * b"
    );
    assert!(record(|_, a, b| a.to_integer() + b).unwrap_err().contains("mixes an integer"));
}

#[test]
fn assertions_and_bounds_are_exact_expressions() {
    let kernel = |tracer: &Tracer, a: Fp, b: Fp| {
        let c = tracer.input_between("c", -Exact::from(a), (a * b - 1) / 2);
        ((Exact::from(c) - a).abs() * 8).assert(Relation::Less, Exact::from(b).pow(2));
        Exact::from(c).assert_congruent(Exact::from(a) * b, Exact::from(2).pow(70) - 35);
        Exact::from(c).assert_congruent(0, a);
    };
    assert_eq!(
        statements(kernel),
        "t1 = a * b; t2 = t1 - 1; t3 = t2 / 2; input c in [-a, 0x1p-1 * a * b - 0x1p-1]; \
         assert.1: real = c - a; assert.2: real = abs(assert.1); assert 8 * assert.2 < b * b; \
         assert c == a * b mod 1180591620717411303389; assert c == 0 mod a"
    );
    let rounded = record(|tracer, a, b| tracer.input_between("c", 0, a.rounded_mul(b)));
    assert!(rounded.unwrap_err().contains("a bound is a polynomial"));
    let mut stale = Exact::from(0);
    record(|_, a, _| stale = (-a).into()).unwrap();
    let error = record(|_, a, _| (stale + 1).assert(Relation::Equal, -a)).unwrap_err();
    assert!(error.contains("another recording"), "{error}");
}

#[test]
fn on_floats_an_exact_assertion_is_checked_in_debug_builds() {
    let check = |y: f64| (Exact::from(1e20) + 1.0).assert(Relation::Greater, y);
    check(1e20);
    assert_eq!(std::panic::catch_unwind(|| check(2e20)).is_err(), cfg!(debug_assertions));
}

#[test]
fn a_part_of_a_kernel_can_be_allowed_to_round() {
    let kernel =
        |tracer: &Tracer, a, b| tracer.rounding(|| a / b) * Fp::sum_in_any_order(&[&[a], &[a, b]]);
    assert_eq!(statements(kernel), "t1 ~= a / b; t2 = sum(a, a * b); t3 = t1 * t2");
}

#[test]
fn the_steps_before_a_refusal_are_not_a_trace() {
    let solve = |p| {
        record(|_, a, b| kernel::lz_trsm(2, 1, p, &[a; 4], 2, &mut [b.modulo(p), b], 1)).map(|_| ())
    };
    assert_eq!(solve(11), Ok(()));
    assert!(solve(65521).unwrap_err().contains("refused: the modulus 65521 is outside"));

    struct Opaque;
    let name = String::from("borrowed");
    assert!(record(|_, a, b| Ok::<_, Opaque>((a * b, &name))).is_ok());
    assert!(record(|_, a, b| Some(a * b)).is_ok());
    for error in [
        record(|_, a, b| Err::<Opaque, _>((a * b, &name))),
        record(|_, a, b| Err::<std::convert::Infallible, _>(a * b)),
        record(|_, a, b| Some(Box::new(a * b)).filter(|_| false)),
    ] {
        assert!(error.unwrap_err().contains("returned `Err` or `None`"));
    }
}
