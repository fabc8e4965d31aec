//! What a trace may not hold, and what to write in its place.

use super::{Op, Type};
use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, Format, IBig, Polynomial, Range, bit_length};

/// Inputs are below 2^126 in magnitude, so that the width of a range fits in an `i128`.
const MAX_INPUT_BITS: usize = 126;

/// The binary digits of any number, on both sides of the point together.
pub(super) const MAX_NUMBER_BITS: u64 = Polynomial::MAX_COEFFICIENT_BITS;

pub(super) fn check_operation(op: &Op, ty: Type, may_round: bool) -> Result<()> {
    match op {
        Op::Div(..) if ty == Type::Real => {
            refuse!("a `real` line cannot divide; multiply by a power of two, or use an `int` line")
        }
        Op::Sqrt(_) if ty.format().is_none() => {
            refuse!("`sqrt` is for floats; write it on a floating-point line, or compare squares")
        }
        Op::Sum(_) if may_round => refuse!("`sum` claims to be exact; write it on a `=` line"),
        Op::Sum(_) if ty.format().is_none() => {
            refuse!("`sum` is for floats; exact values add up alike in any order, so write `+`")
        }
        Op::Sum(terms) if terms.is_empty() => refuse!("`sum` needs a term; write 0 for none"),
        Op::Sum(terms) if terms.iter().any(|term| !(1..=2).contains(&term.factors.len())) => {
            refuse!("a term of a sum is one value or a product of two; multiply the others first")
        }
        Op::Mod(_, m, _) | Op::AddIfNegative(_, m) | Op::SubIfAtLeast(_, m) => {
            m.literal().map_or(Ok(()), check_modulus)
        }
        _ => Ok(()),
    }
}

pub(super) fn check_literal(format: Format, value: &Dyadic) -> Result<()> {
    if format.holds(value) {
        return Ok(());
    }
    let nearest = format.round(value);
    if format.overflows(&nearest) {
        refuse!("{format} cannot hold this constant: it overflows; use a wider format");
    }
    refuse!("{format} cannot hold this constant exactly; the nearest that it holds is {nearest}")
}

pub(super) fn check_modulus(modulus: &Dyadic) -> Result<()> {
    if modulus.is_negative() || modulus.is_zero() {
        refuse!("a modulus must be positive, and this one is {modulus}");
    }
    check_size(modulus)
}

pub(super) fn check_not_empty(range: &Range) -> Result<()> {
    if range.lo > range.hi {
        refuse!("the range {range} is empty; write its lower end first");
    }
    Ok(())
}

pub(super) fn check_input_range(ty: Type, range: &Range) -> Result<()> {
    check_not_empty(range)?;
    let magnitude: IBig = range.magnitude();
    match ty {
        Type::Real => refuse!("an input is an integer; give it the type `int`, or a format"),
        _ if bit_length(&magnitude) > MAX_INPUT_BITS => {
            refuse!("an input must stay below 2^{MAX_INPUT_BITS}; split it into limbs")
        }
        Type::Float(format) if magnitude > format.limit() => refuse!(
            "{format} cannot hold every integer in {range}; keep inputs within 2^{}, \
             or use a wider format or the type `int`",
            format.precision()
        ),
        _ => Ok(()),
    }
}

pub(super) fn check_polynomial(polynomial: &Polynomial) -> Result<()> {
    if polynomial.terms().len() > Polynomial::MAX_TERMS {
        return Err(polynomial_too_large());
    }
    polynomial.terms().try_for_each(|(_, coefficient)| check_size(coefficient))
}

pub(super) fn check_size(number: &Dyadic) -> Result<()> {
    if number.digits() > MAX_NUMBER_BITS { Err(number_too_large()) } else { Ok(()) }
}

pub(super) fn number_too_large() -> Error {
    Error::new(format!(
        "a number may have {MAX_NUMBER_BITS} binary digits at most; use a smaller one"
    ))
}

pub(super) fn fractional_bound() -> Error {
    Error::new("expected an integer, found a fraction; an input is an integer, so scale it to one")
}

pub(super) fn polynomial_too_large() -> Error {
    Error::new(format!(
        "this polynomial is too large (at most {} terms and degree {}); assert it in parts",
        Polynomial::MAX_TERMS,
        Polynomial::MAX_DEGREE
    ))
}
