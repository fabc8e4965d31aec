//! The operations that a step can perform, and their exact meaning.

use super::Id;
use crate::kernel::Residues;
use crate::numbers::{Dyadic, IBig, Polynomial, modulo};

/// A constant that some format holds. Unlike [`Dyadic`], it is `Copy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Literal {
    mantissa: i128,
    exponent: i64,
}

impl Literal {
    pub const ZERO: Self = Self { mantissa: 0, exponent: 0 };

    /// `None` if the mantissa is wider than any format's.
    pub fn new(value: &Dyadic) -> Option<Self> {
        Some(Self { mantissa: value.mantissa().try_into().ok()?, exponent: value.exponent() })
    }

    pub fn value(self) -> Dyadic {
        Dyadic::new(self.mantissa, self.exponent)
    }

    /// The value, if it is an integer short enough to be written in decimal.
    pub fn integer(self) -> Option<i128> {
        self.mantissa.checked_mul(2i128.checked_pow(self.exponent.try_into().ok()?)?)
    }

    pub fn negated(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operand {
    Line(Id),
    Literal(Literal),
}

impl Operand {
    pub fn line(self) -> Option<Id> {
        match self {
            Self::Line(id) => Some(id),
            Self::Literal(_) => None,
        }
    }

    /// The value of an integer literal.
    pub fn integer(self) -> Option<i128> {
        match self {
            Self::Line(_) => None,
            Self::Literal(literal) => literal.integer(),
        }
    }

    pub fn polynomial(self) -> Polynomial {
        match self {
            Self::Line(id) => Polynomial::variable(id),
            Self::Literal(literal) => Polynomial::constant(literal.value()),
        }
    }
}

/// An operation on operands of type `A`: references in a trace, or their values,
/// ranges or names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op<A = Operand> {
    Copy(A),
    Neg(A),
    Add(A, A),
    Sub(A, A),
    Mul(A, A),
    Fma(A, A, A),
    Rint(A),
    Floor(A),
    Mod(A, i128, Residues),
    AddIfNegative(A, i128),
    SubIfAtLeast(A, i128),
}

impl<A> Op<A> {
    pub fn try_map<B, E>(&self, mut f: impl FnMut(&A) -> Result<B, E>) -> Result<Op<B>, E> {
        Ok(match self {
            Self::Copy(a) => Op::Copy(f(a)?),
            Self::Neg(a) => Op::Neg(f(a)?),
            Self::Add(a, b) => Op::Add(f(a)?, f(b)?),
            Self::Sub(a, b) => Op::Sub(f(a)?, f(b)?),
            Self::Mul(a, b) => Op::Mul(f(a)?, f(b)?),
            Self::Fma(a, b, c) => Op::Fma(f(a)?, f(b)?, f(c)?),
            Self::Rint(a) => Op::Rint(f(a)?),
            Self::Floor(a) => Op::Floor(f(a)?),
            Self::Mod(a, p, residues) => Op::Mod(f(a)?, *p, *residues),
            Self::AddIfNegative(a, p) => Op::AddIfNegative(f(a)?, *p),
            Self::SubIfAtLeast(a, p) => Op::SubIfAtLeast(f(a)?, *p),
        })
    }

    pub fn map<B>(&self, mut f: impl FnMut(&A) -> B) -> Op<B> {
        let Ok(mapped) = self.try_map::<B, std::convert::Infallible>(|a| Ok(f(a)));
        mapped
    }

    pub fn operands(&self) -> impl Iterator<Item = &A> {
        let operands = match self {
            Self::Add(a, b) | Self::Sub(a, b) | Self::Mul(a, b) => [Some(a), Some(b), None],
            Self::Fma(a, b, c) => [Some(a), Some(b), Some(c)],
            Self::Copy(a)
            | Self::Neg(a)
            | Self::Rint(a)
            | Self::Floor(a)
            | Self::Mod(a, ..)
            | Self::AddIfNegative(a, _)
            | Self::SubIfAtLeast(a, _) => [Some(a), None, None],
        };
        operands.into_iter().flatten()
    }

    /// Whether its terms can cancel.
    pub fn is_sum(&self) -> bool {
        matches!(self, Self::Add(..) | Self::Sub(..) | Self::Fma(..))
    }

    /// The modulus of a remainder or a correction.
    pub fn modulus(&self) -> Option<i128> {
        match self {
            Self::Mod(_, p, _) | Self::AddIfNegative(_, p) | Self::SubIfAtLeast(_, p) => Some(*p),
            _ => None,
        }
    }
}

impl Op {
    pub fn lines(&self) -> impl Iterator<Item = Id> {
        self.operands().filter_map(|operand| operand.line())
    }
}

impl Op<Dyadic> {
    /// The result before any rounding: `ideal` in `coq/Spec.v`.
    pub fn ideal(self) -> Dyadic {
        match self {
            Self::Copy(a) => a,
            Self::Neg(a) => -&a,
            Self::Add(a, b) => &a + &b,
            Self::Sub(a, b) => &a - &b,
            Self::Mul(a, b) => &a * &b,
            Self::Fma(a, b, c) => &(&a * &b) + &c,
            Self::Rint(a) => a.round_to_multiple(0),
            Self::Floor(a) => a.floor().into(),
            Self::Mod(a, p, residues) => {
                let above_least = a.floor() - residues.wide_range(p).start();
                &a - &(&above_least - modulo(&above_least, &IBig::from(p))).into()
            }
            Self::AddIfNegative(a, p) if a.is_negative() => &a + &p.into(),
            Self::SubIfAtLeast(a, p) if a >= p.into() => &a - &p.into(),
            Self::AddIfNegative(a, _) | Self::SubIfAtLeast(a, _) => a,
        }
    }
}

impl Op<Polynomial> {
    /// The result of a ring operation; `None` for any other, or if it is too large.
    pub fn expand(self) -> Option<Polynomial> {
        match self {
            Self::Copy(a) => Some(a),
            Self::Neg(a) => Some(-a),
            Self::Add(a, b) => Some(a + b),
            Self::Sub(a, b) => Some(a - b),
            Self::Mul(a, b) => a.checked_mul(&b),
            Self::Fma(a, b, c) => Some(a.checked_mul(&b)? + c),
            _ => None,
        }
    }
}
