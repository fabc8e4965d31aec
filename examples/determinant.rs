//! A kernel that runs on `f64`, and the proof that it never rounds.
//!
//! Try it with `cargo run --example determinant`.

use obligen::{Error, Format, Number, Report, Trace};

/// The determinant of a 2 by 2 matrix modulo p, with one reduction.
fn determinant<T: Number>([a, b, c, d]: [T; 4], p: u64) -> T {
    (a * d - b * c).modulo(p)
}

fn check(p: u64) -> Result<Report, Error> {
    let trace = Trace::record(Format::F64, |tracer| {
        let entries = ["a", "b", "c", "d"].map(|name| tracer.input(name, 0..=i128::from(p) - 1));
        determinant(entries, p)
    })?;
    obligen::prove(&trace)
}

fn main() -> Result<(), Error> {
    println!("{}", determinant([3.0, 1.0, 4.0, 1.0], 7));
    println!("{}\n{}", check(94_906_249)?, check(94_906_297)?);
    Ok(())
}

#[test]
fn it_is_exact_up_to_one_prime_and_not_at_the_next() -> Result<(), Error> {
    assert_eq!(determinant([3.0, 1.0, 4.0, 1.0], 7), 6.0);
    let report = check(94_906_249)?;
    assert!(report.is_proved(), "{report}");
    let report = check(94_906_297)?;
    assert_eq!(report.verdict(), obligen::Verdict::Refuted);
    assert_eq!(report.location(), Some("examples/determinant.rs:9"));
    Ok(())
}
