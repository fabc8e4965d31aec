//! What a line of a trace says. `coq/Spec.v` gives each of these the same meaning.

use super::{Id, Op, Operand};
use crate::numbers::{Format, Polynomial, Range, Relation};

/// What a line holds. Every value of every type is a dyadic number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Type {
    /// A step rounds its ideal result once, and must not overflow.
    Float(Format),
    /// Unbounded. A step claims that its ideal result is an integer.
    Int,
    /// Never rounds, and never divides. For the parts of assertions that are not polynomials.
    Real,
}

impl Type {
    pub fn format(self) -> Option<Format> {
        if let Self::Float(format) = self { Some(format) } else { None }
    }

    /// Whether every value of type `other` is one of this type.
    pub fn includes(self, other: Self) -> bool {
        match (self, other) {
            (Self::Float(own), Self::Float(other)) => own.precision() >= other.precision(),
            _ => self == other || self == Self::Real,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Statement {
    /// Any integer in `range`, and between `ends` if it has them. Those are polynomials
    /// in earlier inputs, and `range` is then their hull. It is below 2^126 in magnitude,
    /// and `ty`, which is never `Real`, holds every integer in it.
    Input {
        ty: Type,
        range: Range,
        ends: Option<Box<[Polynomial; 2]>>,
    },
    /// Only a `Float` step may round. Unless it is a copy, its type includes that of
    /// every line that it reads; and it holds every literal.
    Step {
        op: Op,
        ty: Type,
        may_round: bool,
    },
    Assert(Claim),
}

/// An assertion. Its polynomials are in lines, and are computed exactly.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Claim {
    InRange(Id, Range),
    Compare(Polynomial, Relation, Polynomial),
    /// The first is an integer, and differs from the second by an integer multiple of
    /// the modulus, which is not zero.
    Congruent(Polynomial, Polynomial, Operand),
}

impl Statement {
    /// `None` for an assertion.
    pub fn ty(&self) -> Option<Type> {
        match self {
            Self::Input { ty, .. } | Self::Step { ty, .. } => Some(*ty),
            Self::Assert(_) => None,
        }
    }

    /// Visits the lines that it reads, some perhaps more than once.
    pub fn for_each_read(&self, visit: impl FnMut(Id)) {
        match self {
            Self::Input { ends, .. } => ends
                .iter()
                .flat_map(|ends| ends.iter())
                .flat_map(|end| end.variables())
                .for_each(visit),
            Self::Step { op, .. } => op.lines().for_each(visit),
            Self::Assert(Claim::InRange(value, _)) => [*value].into_iter().for_each(visit),
            Self::Assert(Claim::Compare(left, _, right)) => {
                left.variables().chain(right.variables()).for_each(visit);
            }
            Self::Assert(Claim::Congruent(left, right, modulus)) => {
                left.variables().chain(right.variables()).chain(modulus.line()).for_each(visit);
            }
        }
    }
}
