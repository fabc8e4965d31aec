//! Statements as reports show them: with the parts of an expression put back together.

use super::print::{Writer, shown};
use super::{Id, Op, Operand, Statement, Trace};
use std::cell::Cell;

/// Past this many operations in one quotation, parts appear by their names.
const MOST_PARTS: usize = 32;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Sum,
    Product,
    Negation,
    Atom,
}

impl Precedence {
    fn of(op: &Op) -> Self {
        match op {
            Op::Add(..) | Op::Sub(..) => Self::Sum,
            Op::Mul(..) | Op::Div(..) => Self::Product,
            Op::Neg(_) => Self::Negation,
            _ => Self::Atom,
        }
    }

    /// The least that an operand of `op` needs, to go without parentheses.
    fn needed(op: &Op, is_first: bool) -> Self {
        match (op, Self::of(op)) {
            (Op::Sum(_), _) => Self::Negation,
            (_, Self::Atom) => Self::Sum,
            (_, Self::Negation) => Self::Atom,
            (_, own) if is_first => own,
            (_, Self::Sum) => Self::Product,
            (_, Self::Product) => Self::Negation,
        }
    }
}

struct Quoter<'a> {
    trace: &'a Trace,
    parts_left: Cell<usize>,
}

impl Quoter<'_> {
    fn line(&self, id: Id, needed: Precedence) -> String {
        let Some(op) = self.trace.part(id).filter(|_| self.parts_left.get() > 0) else {
            return self.trace.name(id).to_owned();
        };
        self.parts_left.update(|left| left - 1);
        let text = self.operation(op);
        if Precedence::of(op) < needed { format!("({text})") } else { text }
    }

    fn operation(&self, op: &Op) -> String {
        let mut is_first = true;
        let operand = |operand: &Operand| {
            let needed = Precedence::needed(op, std::mem::take(&mut is_first));
            match operand {
                Operand::Line(id) => self.line(*id, needed),
                Operand::Literal(value) => value.to_string(),
            }
        };
        op.map(operand).to_string()
    }

    fn statement(&self, id: Id) -> String {
        let writer = Writer { trace: self.trace, line: |id| self.line(id, Precedence::Product) };
        match self.trace.statement(id) {
            Statement::Step { op, .. } => {
                format!("{} {}", writer.head(id, false), self.operation(op))
            }
            _ => shown(|f| writer.statement(f, id)).to_string(),
        }
    }
}

impl Trace {
    /// The operation of a step that is part of a longer expression.
    fn part(&self, id: Id) -> Option<&Op> {
        match self.statement(id) {
            Statement::Step { op, .. } if self.name(id).contains('.') => Some(op),
            _ => None,
        }
    }

    /// One statement, for a report. A part comes with its whole: `a * b, in s = a * b + 3`.
    pub(crate) fn quote(&self, id: Id) -> String {
        let quoter = || Quoter { trace: self, parts_left: MOST_PARTS.into() };
        let whole = (id..self.lines.len()).find(|&later| self.part(later).is_none());
        match whole
            .filter(|&whole| whole != id && self.lines[whole].origin == self.lines[id].origin)
        {
            Some(whole) => {
                format!("{}, in {}", quoter().line(id, Precedence::Sum), quoter().statement(whole))
            }
            None => quoter().statement(id),
        }
    }
}
