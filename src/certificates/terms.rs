//! Traces and their parts as Coq terms.
//!
//! Each function takes a way to write a line's number, so that `lists` can
//! abbreviate terms that differ in nothing else.

pub(super) use super::literals::{integer, list};

use super::lists::Numbering;
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Format, Polynomial, Range};
use crate::trace::{Claim, Op, Operand, Statement, Type};

/// Its mantissa and its exponent.
pub(super) fn dyadic(value: &Dyadic) -> [String; 2] {
    [value.mantissa(), &value.exponent().into()].map(integer)
}

pub(super) fn format(format: Format) -> String {
    format!("binary{}", format.width())
}

pub(super) fn ends(range: &Range) -> String {
    format!("{} {}", integer(&range.lo), integer(&range.hi))
}

fn constant(value: &Dyadic) -> String {
    match value.to_i128() {
        Some(whole) => format!("Integer {}", integer(&whole.into())),
        None => format!("Dyadic {}", dyadic(value).join(" ")),
    }
}

fn operand(operand: &Operand, number: &mut Numbering) -> String {
    match operand {
        Operand::Line(id) => format!("Line {}", number.line(*id)),
        Operand::Literal(value) => constant(value),
    }
}

fn operation(op: &Op, number: &mut Numbering) -> String {
    match op.map(|each| operand(each, number)) {
        Op::Copy(a) => format!("Copy ({a})"),
        Op::Neg(a) => format!("Neg ({a})"),
        Op::Abs(a) => format!("Abs ({a})"),
        Op::Add(a, b) => format!("Add ({a}) ({b})"),
        Op::Sub(a, b) => format!("Sub ({a}) ({b})"),
        Op::Mul(a, b) => format!("Mul ({a}) ({b})"),
        Op::Div(a, b) => format!("Div ({a}) ({b})"),
        Op::Fma(a, b, c) => format!("Fma ({a}) ({b}) ({c})"),
        Op::Rint(a) => format!("Rint ({a})"),
        Op::Floor(a) => format!("Floor ({a})"),
        Op::Trunc(a) => format!("Trunc ({a})"),
        Op::Sqrt(a) => format!("Sqrt ({a})"),
        Op::Mod(a, m, Residues::Positive) => format!("Mod ({a}) ({m})"),
        Op::Mod(a, m, Residues::Balanced) => format!("Bmod ({a}) ({m})"),
        Op::Fmod(a, m) => format!("Fmod ({a}) ({m})"),
        Op::AddIfNegative(a, m) => format!("AddIfNegative ({a}) ({m})"),
        Op::SubIfAtLeast(a, m) => format!("SubIfAtLeast ({a}) ({m})"),
        Op::Select(a, relation, b, yes, no) => {
            format!("Select ({a}) {relation:?} ({b}) ({yes}) ({no})")
        }
        Op::Sum(terms) => {
            let signed = terms.into_iter().map(|term| {
                list(term.negated.then(|| constant(&(-1).into())).into_iter().chain(term.factors))
            });
            format!("Sum {}", list(signed))
        }
    }
}

/// The terms with the latest lines come first, which is the order that the checker keeps.
fn polynomial(polynomial: &Polynomial, number: &mut Numbering) -> String {
    let mut terms: Vec<_> = polynomial.terms().collect();
    terms.sort_by(|(a, _), (b, _)| b.iter().rev().cmp(a.iter().rev()));
    number.list(&terms, |&(lines, coefficient), number| {
        let is_implied = *coefficient == Dyadic::from(1) && !lines.is_empty();
        let lines = lines.iter().map(|&id| operand(&Operand::Line(id), number));
        list((!is_implied).then(|| constant(coefficient)).into_iter().chain(lines))
    })
}

fn claim(claim: &Claim, number: &mut Numbering) -> String {
    match claim {
        Claim::InRange(id, range) => format!("InRange (Line {}) {}", number.line(*id), ends(range)),
        Claim::Compare(left, relation, right) => {
            format!(
                "Compare {} {relation:?} {}",
                polynomial(left, number),
                polynomial(right, number)
            )
        }
        Claim::Congruent(left, right, modulus) => {
            let [left, right] = [left, right].map(|side| polynomial(side, number));
            format!("Congruent {left} {right} ({})", operand(modulus, number))
        }
    }
}

/// `own` is the format of the trace.
pub(super) fn statement(statement: &Statement, own: Format, number: &mut Numbering) -> String {
    match statement {
        Statement::Input { range, ends: None, .. } => format!("Input {}", ends(range)),
        Statement::Input { ends: Some(ends), .. } => {
            let [lo, hi] = ends.each_ref().map(|end| polynomial(end, number));
            format!("InputBetween {lo} {hi}")
        }
        Statement::Step { op, ty, may_round } => {
            let ty = match *ty {
                Type::Float(other) if other != own => &format!("(Binary {})", format(other)),
                Type::Float(_) => "Default",
                Type::Int => "Int",
                Type::Real => "Real",
            };
            let kind = if *may_round { "Rounded" } else { "Exact" };
            format!("{kind} {ty} ({})", operation(op, number))
        }
        Statement::Assert(asserted) => format!("Assert ({})", claim(asserted, number)),
    }
}
