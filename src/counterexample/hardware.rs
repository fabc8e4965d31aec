//! Steps on the processor's own floats, for the search's speed and the replay's second opinion.

use crate::kernel::Residues;
use crate::numbers::{Dyadic, Format};
use crate::trace::Op;

/// The error of a product of such a size is itself a double.
const ORDINARY: std::ops::Range<f64> = 1e-240..1e300;

/// The one part of a step that can round.
#[derive(Clone, Copy, Debug)]
pub(super) enum Instruction {
    Convert(f64),
    Add(f64, f64),
    Mul(f64, f64),
    Div(f64, f64),
    Fma(f64, f64, f64),
    Sqrt(f64),
}

/// `None` unless a double holds `value`.
pub(super) fn double(value: &Dyadic) -> Option<f64> {
    Format::F64.holds(value).then(|| value.to_f64())
}

impl Instruction {
    /// `None` for a `sum`, and for a balanced remainder by an unusual modulus.
    #[inline]
    pub fn of<A>(op: &Op<A>, value: impl Fn(&A) -> f64) -> Option<Self> {
        let corrected = |a, is_due, by| Self::Add(a, if is_due { by } else { 0.0 });
        Some(match op {
            Op::Copy(a) => Self::Convert(value(a)),
            Op::Neg(a) => Self::Convert(-value(a)),
            Op::Abs(a) => Self::Convert(value(a).abs()),
            Op::Rint(a) => Self::Convert(value(a).round_ties_even()),
            Op::Floor(a) => Self::Convert(value(a).floor()),
            Op::Trunc(a) => Self::Convert(value(a).trunc()),
            Op::Sqrt(a) => Self::Sqrt(value(a)),
            Op::Fmod(a, m) => Self::Convert(value(a) % value(m)),
            Op::Add(a, b) => Self::Add(value(a), value(b)),
            Op::Sub(a, b) => Self::Add(value(a), -value(b)),
            Op::Mul(a, b) => Self::Mul(value(a), value(b)),
            Op::Div(a, b) => Self::Div(value(a), value(b)),
            Op::Fma(a, b, c) => Self::Fma(value(a), value(b), value(c)),
            Op::AddIfNegative(a, m) => corrected(value(a), value(a) < 0.0, value(m)),
            Op::SubIfAtLeast(a, m) => corrected(value(a), value(a) >= value(m), -value(m)),
            Op::Mod(a, m, Residues::Positive) => {
                let (rest, m) = (value(a) % value(m), value(m));
                corrected(rest, rest != 0.0 && (rest < 0.0) != (m < 0.0), m)
            }
            Op::Mod(a, m, Residues::Balanced) => {
                let m = Some(value(m)).filter(|m| (1.0..9e15).contains(m) && m.fract() == 0.0)?;
                let (rest, half) = (value(a) % m, ((m - 1.0) / 2.0).floor());
                corrected(rest, !(-half..m - half).contains(&rest), -m.copysign(rest))
            }
            Op::Select(left, relation, right, yes, no) => {
                let order = value(left).partial_cmp(&value(right))?;
                Self::Convert(value(if relation.holds(order) { yes } else { no }))
            }
            Op::Sum(_) => return None,
        })
    }

    #[inline]
    pub fn in_f64(self) -> f64 {
        match self {
            Self::Convert(a) => a,
            Self::Add(a, b) => a + b,
            Self::Mul(a, b) => a * b,
            Self::Div(a, b) => a / b,
            Self::Fma(a, b, c) => a.mul_add(b, c),
            Self::Sqrt(a) => a.sqrt(),
        }
    }

    /// Only a conversion has an operand that `f32` does not hold.
    #[inline]
    pub fn in_f32(self) -> f64 {
        f64::from(match self {
            Self::Convert(a) => a as f32,
            Self::Add(a, b) => a as f32 + b as f32,
            Self::Mul(a, b) => a as f32 * b as f32,
            Self::Div(a, b) => a as f32 / b as f32,
            Self::Fma(a, b, c) => (a as f32).mul_add(b as f32, c as f32),
            Self::Sqrt(a) => (a as f32).sqrt(),
        })
    }

    /// Whether `result` is certainly the ideal one. Near underflow it may be, all the same.
    #[inline]
    pub fn gives_exactly(self, result: f64) -> bool {
        let product = |a: f64, b: f64| {
            let high = a * b;
            let is_ordinary = ORDINARY.contains(&high.abs()) || a == 0.0 || b == 0.0;
            is_ordinary.then(|| (high, a.mul_add(b, -high)))
        };
        match self {
            Self::Convert(a) => a == result,
            Self::Add(a, b) => two_sum(a, b) == (result, 0.0),
            Self::Mul(a, b) => product(a, b) == Some((result, 0.0)),
            Self::Div(a, b) => product(result, b) == Some((a, 0.0)),
            Self::Sqrt(a) => product(result, result) == Some((a, 0.0)),
            // A number has only one split into its nearest double and the rest.
            Self::Fma(a, b, c) => product(a, b) == Some(two_sum(result, -c)),
        }
    }
}

/// The rounded sum, and its error.
#[inline]
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let from_b = sum - a;
    (sum, (a - (sum - from_b)) + (b - from_b))
}
