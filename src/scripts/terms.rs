//! Values and operations as Gappa expressions. Users' names never appear in them.

use crate::numbers::{Dyadic, Polynomial};
use crate::trace::{Id, Op, Operand};

/// Coq binds a certificate's variables by these names.
pub(crate) fn name(line: Id) -> String {
    format!("v{}", line + 1)
}

/// In the form whose Coq term is the one that `coq/Spec.v` gives the literal.
fn number(value: &Dyadic) -> String {
    match value.to_i128() {
        Some(integer) => format!("{integer}b0"),
        None => format!("{}b{}", value.mantissa(), value.exponent()),
    }
}

fn operand(operand: &Operand) -> String {
    match operand {
        Operand::Line(line) => name(*line),
        Operand::Literal(literal) => number(literal),
    }
}

/// An operation on operands that are already expressions.
pub(super) fn expression(op: &Op<String>) -> String {
    match op {
        Op::Fma(a, b, c) => format!("{a} * {b} + {c}"),
        Op::Rint(a) => format!("int<ne>({a})"),
        Op::Floor(a) => format!("int<dn>({a})"),
        _ => op.to_string(),
    }
}

pub(super) fn ideal(op: &Op) -> String {
    expression(&op.map(operand))
}

pub(super) fn definition(line: Id, op: &Op, may_round: bool) -> String {
    match may_round {
        true => format!("{} = rnd({})", name(line), ideal(op)),
        false => format!("{} = {}", name(line), ideal(op)),
    }
}

/// What rounding adds at a line, written as Gappa's rules for errors expect it.
pub(super) fn error(line: Id, op: &Op) -> String {
    match op {
        Op::Rint(a) | Op::Floor(a) => format!("({} - {})", name(line), operand(a)),
        _ => format!("({} - ({}))", name(line), ideal(op)),
    }
}

pub(super) fn polynomial(polynomial: &Polynomial, variable: impl Fn(usize) -> String) -> String {
    let term = |(variables, coefficient): (&[usize], &Dyadic)| {
        variables.iter().fold(number(coefficient), |term, &v| format!("{term} * {}", variable(v)))
    };
    let terms: Vec<_> = polynomial.terms().map(term).collect();
    if terms.is_empty() { number(&Dyadic::default()) } else { terms.join("\n  + ") }
}
