//! Traces and their parts as Coq terms. Users' names never appear in them.
//!
//! Each function takes a way to write a line's number, so that `lists` can
//! abbreviate terms that differ in nothing else.

use crate::numbers::{IBig, Polynomial, Range};
use crate::trace::{Claim, Id, Op, Operand, Statement};

pub(super) type Numbering<'a> = &'a mut dyn FnMut(Id) -> String;

/// Coq counts lines from 1.
pub(super) fn plainly(id: Id) -> String {
    (id + 1).to_string()
}

fn integer(value: impl Into<IBig>) -> String {
    let value = value.into();
    if value < IBig::ZERO { format!("({value})") } else { value.to_string() }
}

pub(super) fn pair(range: &Range) -> String {
    format!("({}, {})", range.lo, range.hi)
}

fn ends(range: &Range) -> String {
    format!("{} {}", integer(range.lo.clone()), integer(range.hi.clone()))
}

pub(super) fn lines(ids: &[Id], number: Numbering) -> String {
    format!("[{}]%positive", ids.iter().map(|&id| number(id)).collect::<Vec<_>>().join("; "))
}

pub(super) fn operand(operand: &Operand, number: Numbering) -> String {
    match operand {
        Operand::Line(id) => format!("(Line {})", number(*id)),
        Operand::Literal(literal) => match (literal.to_i128(), literal) {
            (Some(whole), _) => format!("(Integer {})", integer(whole)),
            (None, x) => {
                format!("(Dyadic {} {})", integer(x.mantissa().clone()), integer(x.exponent()))
            }
        },
    }
}

pub(super) fn operation(op: &Op, number: Numbering) -> String {
    let (constructor, least) = match op {
        Op::Copy(_) => ("Copy", None),
        Op::Neg(_) => ("Neg", None),
        Op::Add(..) => ("Add", None),
        Op::Sub(..) => ("Sub", None),
        Op::Mul(..) => ("Mul", None),
        Op::Fma(..) => ("Fma", None),
        Op::Rint(_) => ("Rint", None),
        Op::Floor(_) => ("Floor", None),
        Op::Mod(_, p, residues) => {
            ("Remainder", p.integer().map(|p| *residues.wide_range(p).start()))
        }
        Op::AddIfNegative(..) => ("AddIfNegative", None),
        Op::SubIfAtLeast(..) => ("SubIfAtLeast", None),
        _ => unreachable!("the analysis doubts every other operation"),
    };
    let mut words = vec![constructor.to_owned()];
    words.extend(
        op.operands()
            .take(if op.modulus().is_some() { 1 } else { 3 })
            .map(|each| operand(each, number)),
    );
    words.extend(op.modulus().and_then(Operand::integer).into_iter().chain(least).map(integer));
    words.join(" ")
}

fn polynomial(polynomial: &Polynomial, number: Numbering) -> String {
    let terms =
        polynomial.terms().map(|(ids, c)| format!("({}, {})", c.floor(), lines(ids, number)));
    format!("[{}]", terms.collect::<Vec<_>>().join("; "))
}

pub(super) fn statement(statement: &Statement, number: Numbering) -> String {
    match statement {
        Statement::Input { range, .. } => format!("Input {}", ends(range)),
        Statement::Step { op, may_round: false, .. } => {
            format!("Exact ({})", operation(op, number))
        }
        Statement::Step { op, may_round: true, .. } => {
            format!("Rounded ({})", operation(op, number))
        }
        Statement::Assert(Claim::InRange(value, range)) => {
            format!("InRange (Line {}) {}", number(*value), ends(range))
        }
        Statement::Assert(Claim::Compare(..)) => unreachable!("the analysis doubts a comparison"),
        Statement::Assert(Claim::Congruent(value, to, modulus)) => {
            let (value, modulus) =
                value.as_variable().zip(modulus.integer()).expect("the analysis doubts any other");
            format!("Congruent (Line {}) {} {modulus}", number(value), polynomial(to, number))
        }
    }
}
