//! An expression whose names have been looked up. What it means depends on where it stands.

use super::lex::Span;
use super::number::Number;
use crate::trace::{Id, Op, Term};

pub(super) struct Expression {
    pub kind: Kind,
    pub span: Span,
}

pub(super) enum Kind {
    Number(Number),
    Line(Id),
    /// Operators of one precedence, from left to right. It is flat, as it may be very long.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    Power(Box<[Expression; 2]>),
    /// A function, or a negation.
    Call(Box<Op<Expression>>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

impl Operator {
    pub fn on<A>(self, left: A, right: A) -> Op<A> {
        match self {
            Self::Add => Op::Add(left, right),
            Self::Sub => Op::Sub(left, right),
            Self::Mul => Op::Mul(left, right),
            Self::Div => Op::Div(left, right),
        }
    }
}

impl Expression {
    /// Whether it has only dyadic numbers, and no `sum`, which is there for its claim.
    pub fn is_constant(&self) -> bool {
        match &self.kind {
            Kind::Number(number) => number.dyadic().is_some(),
            Kind::Line(_) => false,
            Kind::Chain(first, rest) => {
                first.is_constant() && rest.iter().all(|(_, next)| next.is_constant())
            }
            Kind::Power(parts) => parts.iter().all(Self::is_constant),
            Kind::Call(op) => !matches!(**op, Op::Sum(_)) && op.operands().all(Self::is_constant),
        }
    }

    /// As a term of `sum`: its last product may be fused, and its sign is not a step.
    pub fn into_term(self) -> Term<Self> {
        let span = self.span;
        let factors = match self.kind {
            Kind::Chain(first, mut rest) if rest.last().is_some_and(|l| l.0 == Operator::Mul) => {
                let last = rest.pop().map(|(_, last)| last);
                [Self::chain(*first, rest)].into_iter().chain(last).collect()
            }
            kind => vec![Self { kind, span }],
        };
        let mut negated = false;
        let unsigned = |Self { kind, span }| match kind {
            Kind::Call(op) => match *op {
                Op::Neg(inner) => {
                    negated = !negated;
                    inner
                }
                op => Self { kind: Kind::Call(Box::new(op)), span },
            },
            kind => Self { kind, span },
        };
        let factors = factors.into_iter().map(unsigned).collect();
        Term { negated, factors }
    }

    pub fn chain(first: Self, rest: Vec<(Operator, Self)>) -> Self {
        match rest.last() {
            Some((_, last)) => {
                let span = first.span.start..last.span.end;
                Self { kind: Kind::Chain(Box::new(first), rest), span }
            }
            None => first,
        }
    }
}
