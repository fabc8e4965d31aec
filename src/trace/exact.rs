//! Exact expressions in a kernel's values, for assertions and bounds.

use super::builder::Builder;
use super::checks::polynomial_too_large;
use super::recorder::{Serial, Site, is_recording, record};
use super::{Claim, Op, Operand, Relation, Type};
use crate::error::{Error, Result};
use crate::kernel::number::{Number, sealed::Scalar};
use crate::numbers::{Dyadic, Polynomial};
use std::iter::Sum;
use std::marker::PhantomData;
use std::ops::{Add, Mul, Neg, Sub};

/// An expression that is computed with no rounding and no limit, and is no part of the kernel.
///
/// Make one from any [`Number`] or integer. Its assertions are proved in a trace; on
/// floats outside a recording they are debug assertions.
///
/// ```
/// use obligen::{Exact, Number, Relation};
///
/// fn two_sum<T: Number>(a: T, b: T) -> (T, T) {
///     let sum = a.rounded_add(b);
///     let b_part = sum.rounded_sub(a);
///     let error = (a - (sum - b_part)) + (b - b_part);
///     (Exact::from(sum) + error).assert(Relation::Equal, Exact::from(a) + b);
///     (sum, error)
/// }
/// assert_eq!(two_sum(1e20, 1.0), (1e20, 1.0));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Exact {
    /// An operator cannot return an error, so the first one waits here.
    polynomial: Result<Polynomial>,
    /// Whose lines the polynomial is in, if it has any.
    recording: Option<Serial>,
    one_thread: PhantomData<*const ()>,
}

impl Exact {
    fn new(polynomial: Result<Polynomial>, recording: Option<Serial>) -> Self {
        Self { polynomial, recording, one_thread: PhantomData }
    }

    fn with(
        self,
        other: Self,
        op: impl FnOnce(Polynomial, Polynomial) -> Option<Polynomial>,
    ) -> Self {
        let polynomial = match self.recording.zip(other.recording) {
            Some((own, other)) if own != other => Err(Site::foreign_value()),
            _ => self
                .polynomial
                .and_then(|own| op(own, other.polynomial?).ok_or_else(polynomial_too_large)),
        };
        Self::new(polynomial, self.recording.or(other.recording))
    }

    pub(super) fn polynomial(self, site: &Site) -> Result<Polynomial> {
        self.recording.map_or(Ok(()), |recording| site.check(recording)).and(self.polynomial)
    }

    fn constant(&self) -> Option<Dyadic> {
        self.polynomial.as_ref().ok()?.as_constant()
    }

    fn operand(self, builder: &mut Builder, site: &Site) -> Result<Operand> {
        builder.exact_operand(&self.polynomial(site)?, &site.origin())
    }

    #[track_caller]
    fn apply(self, function: Op<()>) -> Self {
        if let Some(value) = self.constant().and_then(|x| function.map(|()| x.clone()).ideal()) {
            return Self::new(Ok(Polynomial::constant(value)), None);
        } else if self.polynomial.is_err() {
            return self;
        }
        let line = record(|builder, site| {
            let operand = self.operand(builder, site)?;
            let op = function.map(|()| operand.clone());
            let line = builder.exact_step(op, Type::Real, &site.origin())?;
            Ok(Self::new(Ok(line.polynomial()), Some(site.recording)))
        });
        line.unwrap_or_else(|| Self::new(Err(Error::new("the recording has failed")), None))
    }

    /// The magnitude.
    #[track_caller]
    pub fn abs(self) -> Self {
        self.apply(Op::Abs(()))
    }

    /// The nearest integer, ties to even.
    #[track_caller]
    pub fn rint(self) -> Self {
        self.apply(Op::Rint(()))
    }

    /// The largest integer that is not above it.
    #[track_caller]
    pub fn floor(self) -> Self {
        self.apply(Op::Floor(()))
    }

    /// The integer next to it toward zero.
    #[track_caller]
    pub fn trunc(self) -> Self {
        self.apply(Op::Trunc(()))
    }

    /// A power, as in `Exact::from(2).pow(255) - 19`.
    pub fn pow(self, exponent: u32) -> Self {
        let power =
            |base: Polynomial| base.checked_pow(exponent.into()).ok_or_else(polynomial_too_large);
        Self::new(self.polynomial.and_then(power), self.recording)
    }

    /// Claims that it is in this `relation` to `other`.
    #[track_caller]
    pub fn assert(self, relation: Relation, other: impl Into<Self>) {
        claim([self, other.into()], |[left, right], _| Ok(Claim::Compare(left, relation, right)));
    }

    /// Claims that it is an integer, and differs from `other` by a multiple of `modulus`.
    #[track_caller]
    pub fn assert_congruent(self, other: impl Into<Self>, modulus: impl Into<Self>) {
        claim([self, other.into(), modulus.into()], |[left, right, modulus], operand| {
            Ok(Claim::Congruent(left, right, operand(&modulus)?))
        });
    }
}

type ToOperand<'a> = &'a mut dyn FnMut(&Polynomial) -> Result<Operand>;

#[track_caller]
fn claim<const N: usize>(
    parts: [Exact; N],
    make: impl FnOnce([Polynomial; N], ToOperand) -> Result<Claim>,
) {
    let all = |parts: [Result<Polynomial>; N]| match parts.iter().find_map(|p| p.as_ref().err()) {
        Some(error) => Err(error.clone()),
        None => Ok(parts.map(Result::unwrap_or_default)),
    };
    if is_recording() || parts.iter().any(|part| part.recording.is_some()) {
        record(|builder, site| {
            let (parts, origin) = (all(parts.map(|part| part.polynomial(site)))?, site.origin());
            let claim = make(parts, &mut |modulus| builder.exact_operand(modulus, &origin))?;
            builder.assert(claim, origin)
        });
    } else if cfg!(debug_assertions) {
        let mut literal =
            |modulus: &Polynomial| Ok(modulus.as_constant().unwrap_or_default().into());
        let claim = all(parts.map(|part| part.polynomial)).and_then(|p| make(p, &mut literal));
        let outcome = claim.map(|claim| claim.check(|_| unreachable!("it has only constants")));
        assert!(outcome == Ok(Ok(())), "an exact assertion fails: {outcome:?}");
    }
}

impl<T: Number> From<T> for Exact {
    fn from(value: T) -> Self {
        match value.scalar() {
            Scalar::Line { recording, id } => {
                Self::new(Ok(Polynomial::variable(id)), Some(recording))
            }
            constant => Self::new(constant.constant().map(Polynomial::constant), None),
        }
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Exact {
            fn from(value: $integer) -> Self {
                Self::new(Ok(Polynomial::constant(Dyadic::new(value, 0))), None)
            }
        }
    )*};
}
integers!(i32, i64, i128, u32, u64, u128, usize);

impl<R: Into<Self>> Add<R> for Exact {
    type Output = Self;
    fn add(self, other: R) -> Self {
        self.with(other.into(), |a, b| Some(a + b))
    }
}

impl<R: Into<Self>> Sub<R> for Exact {
    type Output = Self;
    fn sub(self, other: R) -> Self {
        self.with(other.into(), |a, b| Some(a - b))
    }
}

impl<R: Into<Self>> Mul<R> for Exact {
    type Output = Self;
    fn mul(self, other: R) -> Self {
        self.with(other.into(), |a, b| a.checked_mul(&b))
    }
}

impl Neg for Exact {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(self.polynomial.map(Neg::neg), self.recording)
    }
}

impl<T: Into<Self>> Sum<T> for Exact {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(0.into(), Add::add)
    }
}
