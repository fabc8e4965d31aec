//! A statement as it is written. Its names are not looked up yet, and its `for` clauses are
//! not expanded, so one of these may stand for many lines of a trace.

use super::expression::Operator;
use super::lex::Span;
use super::number::Number;
use crate::trace::{Op, Relation, Type};

/// An expression as it is written.
pub(super) struct Formula<'a> {
    pub form: Form<'a>,
    pub span: Span,
}

pub(super) enum Form<'a> {
    Number(Number),
    Name(Name<'a>),
    /// Operators of one precedence, from left to right. It is flat, as it may be very long.
    Chain(Box<Formula<'a>>, Vec<(Operator, Formula<'a>)>),
    Negation(Box<Formula<'a>>),
    Power(Box<[Formula<'a>; 2]>),
    /// A function that is an operation of traces.
    Call(Box<Op<Formula<'a>>>),
    /// `sum(a, b, c)`.
    Sum(Vec<Formula<'a>>),
    /// `sum(a[i] for i in range(n))`.
    SumOver(Box<Formula<'a>>, Vec<Clause<'a>>),
    /// `pow(base, exponent, modulus)`, on constants.
    ModularPower(Box<[Formula<'a>; 3]>),
    /// `bitrev(number, bits)`, on constants.
    BitReversal(Box<[Formula<'a>; 2]>),
}

/// In `a[3][i + 1]`, the stem is `a[3]`, and there is one index to compute.
pub(super) struct Name<'a> {
    pub stem: &'a str,
    pub indices: Vec<Formula<'a>>,
    pub span: Span,
}

/// `for variable in range(start, end, step)`.
pub(super) struct Clause<'a> {
    pub variable: &'a str,
    pub start: Option<Formula<'a>>,
    pub end: Formula<'a>,
    pub step: Option<Formula<'a>>,
    pub span: Span,
}

/// `[lo, hi]`.
pub(super) struct Ends<'a> {
    pub ends: [Formula<'a>; 2],
    pub span: Span,
}

/// A statement that `for` clauses may follow.
pub(super) enum Written<'a> {
    /// Groups of names, each with its type.
    Inputs(Vec<(Vec<Name<'a>>, Option<Type>)>, Ends<'a>),
    Constant(Name<'a>, Formula<'a>),
    Definition {
        name: Name<'a>,
        ty: Option<Type>,
        may_round: bool,
        value: Formula<'a>,
    },
    Assertion(Formula<'a>, Test<'a>),
}

/// What an assertion says of its first expression.
pub(super) enum Test<'a> {
    Within(Ends<'a>),
    Congruent {
        to: Formula<'a>,
        modulus: Formula<'a>,
    },
    /// `0 <= r < p` has two.
    Comparisons(Vec<(Relation, Formula<'a>)>),
}
