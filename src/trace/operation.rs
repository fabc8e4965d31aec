//! The operations that a step can perform, and their exact meaning.

use super::{Id, Relation};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operand {
    Line(Id),
    Literal(Arc<Dyadic>),
}

impl Operand {
    pub fn line(&self) -> Option<Id> {
        if let Self::Line(id) = self { Some(*id) } else { None }
    }

    pub fn literal(&self) -> Option<&Dyadic> {
        if let Self::Literal(value) = self { Some(value) } else { None }
    }

    /// The value of a literal, if it is an integer that fits.
    pub fn integer(&self) -> Option<i128> {
        self.literal()?.to_i128()
    }

    /// Its value, given that of each `line`.
    pub fn value(&self, line: impl FnOnce(Id) -> Dyadic) -> Dyadic {
        match self {
            Self::Line(id) => line(*id),
            Self::Literal(value) => Dyadic::clone(value),
        }
    }

    pub fn polynomial(&self) -> Polynomial {
        match self {
            Self::Line(id) => Polynomial::variable(*id),
            Self::Literal(value) => Polynomial::constant(Dyadic::clone(value)),
        }
    }
}

impl From<Dyadic> for Operand {
    fn from(value: Dyadic) -> Self {
        Self::Literal(Arc::new(value))
    }
}

/// One term of a sum: a value or a product of two, perhaps negated.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term<A> {
    pub negated: bool,
    pub factors: Vec<A>,
}

impl Term<Dyadic> {
    pub fn value(&self) -> Dyadic {
        let sign = Dyadic::from(if self.negated { -1 } else { 1 });
        self.factors.iter().fold(sign, |product, factor| &product * factor)
    }
}

/// An operation on operands of type `A`: references in a trace, or their values,
/// ranges or names. One that divides claims that its divisor is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op<A = Operand> {
    Copy(A),
    Neg(A),
    Abs(A),
    Add(A, A),
    Sub(A, A),
    Mul(A, A),
    Div(A, A),
    Fma(A, A, A),
    Rint(A),
    Floor(A),
    Trunc(A),
    /// Claims that its operand is not negative. Only a `Float` step has it.
    Sqrt(A),
    /// a - m floor(a / m), or if balanced, a - m floor((a + floor((m - 1) / 2)) / m).
    Mod(A, A, Residues),
    /// a - m trunc(a / m).
    Fmod(A, A),
    AddIfNegative(A, A),
    SubIfAtLeast(A, A),
    /// The third if the first two are in the relation, else the fourth.
    Select(A, Relation, A, A, A),
    /// Claims that the format holds the sum of every subset of the terms, and so that it
    /// is exact in every order and grouping. Only an exact `Float` step has it.
    Sum(Vec<Term<A>>),
}

impl<A> Op<A> {
    /// Calls `f` in the order of [`Self::operands`].
    pub fn try_map<B, E>(&self, mut f: impl FnMut(&A) -> Result<B, E>) -> Result<Op<B>, E> {
        Ok(match self {
            Self::Copy(a) => Op::Copy(f(a)?),
            Self::Neg(a) => Op::Neg(f(a)?),
            Self::Abs(a) => Op::Abs(f(a)?),
            Self::Add(a, b) => Op::Add(f(a)?, f(b)?),
            Self::Sub(a, b) => Op::Sub(f(a)?, f(b)?),
            Self::Mul(a, b) => Op::Mul(f(a)?, f(b)?),
            Self::Div(a, b) => Op::Div(f(a)?, f(b)?),
            Self::Fma(a, b, c) => Op::Fma(f(a)?, f(b)?, f(c)?),
            Self::Rint(a) => Op::Rint(f(a)?),
            Self::Floor(a) => Op::Floor(f(a)?),
            Self::Trunc(a) => Op::Trunc(f(a)?),
            Self::Sqrt(a) => Op::Sqrt(f(a)?),
            Self::Mod(a, m, residues) => Op::Mod(f(a)?, f(m)?, *residues),
            Self::Fmod(a, m) => Op::Fmod(f(a)?, f(m)?),
            Self::AddIfNegative(a, m) => Op::AddIfNegative(f(a)?, f(m)?),
            Self::SubIfAtLeast(a, m) => Op::SubIfAtLeast(f(a)?, f(m)?),
            Self::Select(left, relation, right, yes, no) => {
                Op::Select(f(left)?, *relation, f(right)?, f(yes)?, f(no)?)
            }
            Self::Sum(terms) => {
                let term = |Term { negated, factors }: &Term<A>| {
                    let factors = factors.iter().map(&mut f).collect::<Result<_, E>>()?;
                    Ok(Term { negated: *negated, factors })
                };
                Op::Sum(terms.iter().map(term).collect::<Result<_, E>>()?)
            }
        })
    }

    pub fn map<B>(&self, mut f: impl FnMut(&A) -> B) -> Op<B> {
        let Ok(mapped) = self.try_map::<B, std::convert::Infallible>(|a| Ok(f(a)));
        mapped
    }

    /// From left to right, a modulus included.
    pub fn operands(&self) -> impl Iterator<Item = &A> {
        let operands = match self {
            Self::Copy(a)
            | Self::Neg(a)
            | Self::Abs(a)
            | Self::Rint(a)
            | Self::Floor(a)
            | Self::Trunc(a)
            | Self::Sqrt(a) => [Some(a), None, None, None],
            Self::Add(a, b)
            | Self::Sub(a, b)
            | Self::Mul(a, b)
            | Self::Div(a, b)
            | Self::Mod(a, b, _)
            | Self::Fmod(a, b)
            | Self::AddIfNegative(a, b)
            | Self::SubIfAtLeast(a, b) => [Some(a), Some(b), None, None],
            Self::Fma(a, b, c) => [Some(a), Some(b), Some(c), None],
            Self::Select(a, _, b, c, d) => [a, b, c, d].map(Some),
            Self::Sum(_) => [None; 4],
        };
        let terms = if let Self::Sum(terms) = self { terms.as_slice() } else { &[] };
        operands.into_iter().flatten().chain(terms.iter().flat_map(|term| &term.factors))
    }

    /// Whether it only copies, adds and multiplies.
    pub fn is_ring(&self) -> bool {
        use Op::*;
        matches!(self, Copy(_) | Neg(_) | Add(..) | Sub(..) | Mul(..) | Fma(..))
    }

    /// The modulus of a remainder or a correction.
    pub fn modulus(&self) -> Option<&A> {
        match self {
            Self::Mod(_, m, _)
            | Self::Fmod(_, m)
            | Self::AddIfNegative(_, m)
            | Self::SubIfAtLeast(_, m) => Some(m),
            _ => None,
        }
    }

    /// What it divides by, and claims not to be zero. A correction does not divide.
    pub fn divisor(&self) -> Option<&A> {
        match self {
            Self::Div(_, m) | Self::Mod(_, m, _) | Self::Fmod(_, m) => Some(m),
            _ => None,
        }
    }
}

impl Op {
    pub fn lines(&self) -> impl Iterator<Item = Id> {
        self.operands().filter_map(Operand::line)
    }
}

impl Op<Dyadic> {
    /// The result before any rounding: `ideal` in `coq/Spec.v`. `None` for a division
    /// by zero, and for a quotient or a root that is not dyadic.
    pub fn ideal(&self) -> Option<Dyadic> {
        if self.divisor().is_some_and(Dyadic::is_zero) {
            return None;
        }
        let remainder = |a: &Dyadic, m: &Dyadic| a - &(m * &a.floor_quotient(m).into());
        Some(match self {
            Self::Copy(a) => a.clone(),
            Self::Neg(a) => -a,
            Self::Abs(a) => a.abs(),
            Self::Add(a, b) => a + b,
            Self::Sub(a, b) => a - b,
            Self::Mul(a, b) => a * b,
            Self::Div(a, b) => a.checked_div(b)?,
            Self::Fma(a, b, c) => &(a * b) + c,
            Self::Rint(a) => a.round_to_multiple(0),
            Self::Floor(a) => a.floor().into(),
            Self::Trunc(a) => a.trunc().into(),
            Self::Sqrt(a) => a.checked_root()?,
            Self::Mod(a, m, Residues::Positive) => remainder(a, m),
            Self::Mod(a, m, Residues::Balanced) => {
                let half = (m - &1.into()).scaled(-1).floor().into();
                &remainder(&(a + &half), m) - &half
            }
            Self::Fmod(a, m) => remainder(a, &if a.is_negative() { -&m.abs() } else { m.abs() }),
            Self::AddIfNegative(a, m) if a.is_negative() => a + m,
            Self::SubIfAtLeast(a, m) if a >= m => a - m,
            Self::AddIfNegative(a, _) | Self::SubIfAtLeast(a, _) => a.clone(),
            Self::Select(left, relation, right, yes, no) => {
                if relation.holds(left.cmp(right)) { yes } else { no }.clone()
            }
            Self::Sum(terms) => terms.iter().map(Term::value).sum(),
        })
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
            Self::Sum(terms) => terms.iter().try_fold(Polynomial::default(), |sum, term| {
                let sign = Polynomial::constant(if term.negated { -1 } else { 1 }.into());
                Some(sum + term.factors.iter().try_fold(sign, |p, factor| p.checked_mul(factor))?)
            }),
            _ => None,
        }
    }
}
