//! Cutting a trace into pieces, each of which becomes a Gappa script with one goal.
//!
//! Coq's time on a certificate is quadratic in the number of its goals, so a script bounds only
//! its last step. That bounds its other steps too if they are terms of a sum whose other terms
//! can be zero: see `coq/checker/Formulas.v`. Any other step ends a piece.

use crate::error::{Result, refuse};
use crate::numbers::{IBig, Range};
use crate::ranges::Analysis;
use crate::trace::{Claim, Id, Op, Operand, Statement, Trace, Type};

/// Past this many steps, a certificate costs more for each of them.
const LONGEST_PIECE: usize = 128;
/// Coq takes about a hundredth of a second for each, and keeps it in memory.
const MOST_OPERATIONS: usize = 20_000;

/// What a piece computes, with no names. It is `formula` of `coq/checker/Formulas.v`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Formula {
    /// A variable, in the range that the script assumes.
    Between(Range),
    /// The square of such a variable.
    Square(Range),
    Number(IBig),
    Same(Box<Self>),
    Opposite(Box<Self>),
    Plus(Box<[Self; 2]>),
    Minus(Box<[Self; 2]>),
    Times(Box<[Self; 2]>),
}

/// What a script proves. Pieces with equal bounds share one certificate.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Bound {
    pub formula: Formula,
    pub range: Range,
}

/// Consecutive steps, of which only the last is read by any other line.
#[derive(Debug)]
pub(crate) struct Piece {
    pub steps: Vec<Id>,
    /// The line that each variable of the formula stands for, from left to right.
    pub given: Vec<Id>,
    pub bound: Bound,
}

impl Piece {
    pub fn result(&self) -> Id {
        *self.steps.last().expect("a piece has a step")
    }
}

/// The line that a step multiplies by itself, if there is one.
pub(crate) fn squared(op: &Op) -> Option<Id> {
    match op {
        Op::Mul(a, b) | Op::Fma(a, b, _) if a == b => a.line(),
        _ => None,
    }
}

/// The pieces of a trace, in order. Each of the `results` ends one.
///
/// # Errors
/// With the reason, if the trace is more than exact sums and products that intervals can bound.
pub(super) fn cut(trace: &Trace, analysis: &Analysis, results: &[Id]) -> Result<Vec<Piece>> {
    check_suitable(trace, analysis)?;
    let mut readers = vec![0; trace.lines().len()];
    trace.statements().for_each(|(_, statement)| statement.for_each_read(|id| readers[id] += 1));
    let can_be_zero = can_be_zero(trace);
    let mut runs: Vec<Vec<Id>> = Vec::new();
    for (id, op) in trace.steps() {
        let (terms, mut steps) = (terms_no_larger(op, &can_be_zero), vec![id]);
        let is_inner = |last: &Id| terms.contains(last) && readers[*last] == 1;
        while let Some(before) = runs.pop_if(|before| {
            before.last().is_some_and(|last| is_inner(last) && !results.contains(last))
                && before.len() + steps.len() <= LONGEST_PIECE
                && !read_a_line_in_common(trace, before, &steps)
        }) {
            steps = [before, steps].concat();
        }
        runs.push(steps);
    }
    Ok(runs.into_iter().map(|steps| piece(trace, analysis, steps)).collect())
}

fn check_suitable(trace: &Trace, analysis: &Analysis) -> Result<()> {
    let (format, count) = (trace.format(), trace.operations());
    if count > MOST_OPERATIONS {
        refuse!("it has {count} operations, and the limit is {MOST_OPERATIONS}");
    }
    for (id, statement) in trace.statements() {
        if let Some(reason) = unsuitable(statement, Type::Float(format)) {
            refuse!("`{}` {reason}", trace.quote(id));
        }
    }
    let is_large = |&id: &Id| {
        trace.statement(id).ty().is_some()
            && analysis.known(id).range().magnitude() > format.limit()
    };
    let doubtful = analysis.doubt.as_ref().map(|_| analysis.reached());
    match (0..analysis.reached()).find(is_large).or(doubtful) {
        None => Ok(()),
        Some(id) if trace.statement(id).ty().is_none() => {
            refuse!("intervals do not show `{}`", trace.quote(id))
        }
        Some(id) => {
            refuse!("intervals do not keep `{}` within 2^{}", trace.quote(id), format.precision())
        }
    }
}

fn unsuitable(statement: &Statement, own_type: Type) -> Option<&'static str> {
    let is_fraction = |operand: &Operand| operand.literal().is_some_and(|x| !x.is_integer());
    match statement {
        Statement::Input { ends: None, .. } | Statement::Assert(Claim::InRange(..)) => None,
        Statement::Input { .. } => Some("has a bound that varies"),
        Statement::Assert(_) => Some("is not of the form `assert x in [lo, hi]`"),
        Statement::Step { may_round: true, .. } => Some("may round"),
        Statement::Step { ty, .. } if *ty != own_type => Some("is not in the trace's format"),
        Statement::Step { op, .. } if op.operands().any(is_fraction) => Some("has a fraction"),
        Statement::Step { op, .. } => match op {
            Op::Copy(_) | Op::Neg(_) | Op::Add(..) | Op::Sub(..) | Op::Mul(..) | Op::Fma(..) => {
                None
            }
            Op::Sum(_) => Some("is a sum in any order"),
            _ => Some("is not a sum or a product"),
        },
    }
}

fn vanishes(operand: &Operand, can_be_zero: &[bool]) -> bool {
    operand.line().map_or(operand.integer() == Some(0), |id| can_be_zero[id])
}

/// For each line, whether it is zero once every input that may be zero is.
fn can_be_zero(trace: &Trace) -> Vec<bool> {
    let mut found = Vec::new();
    for (_, statement) in trace.statements() {
        found.push(match statement {
            Statement::Input { range, .. } => range.contains(&Range::new(0, 0)),
            Statement::Step { op, .. } => match op.map(|operand| vanishes(operand, &found)) {
                Op::Mul(a, b) => a || b,
                Op::Fma(a, b, c) => (a || b) && c,
                sum => sum.operands().all(|&term| term),
            },
            Statement::Assert(_) => false,
        });
    }
    found
}

/// The operands of a step that are no larger than the step itself can be.
fn terms_no_larger(op: &Op, can_be_zero: &[bool]) -> Vec<Id> {
    let zero = |operand| vanishes(operand, can_be_zero);
    let terms = match op {
        Op::Copy(a) | Op::Neg(a) => vec![(a, true)],
        Op::Add(a, b) | Op::Sub(a, b) => vec![(a, zero(b)), (b, zero(a))],
        Op::Fma(a, b, c) => vec![(c, zero(a) || zero(b))],
        _ => Vec::new(),
    };
    terms.into_iter().filter_map(|(term, is_alone)| term.line().filter(|_| is_alone)).collect()
}

/// The terms of a piece must vary freely, so no two of its steps read the same line.
fn read_a_line_in_common(trace: &Trace, first: &[Id], second: &[Id]) -> bool {
    let read = |steps: &[Id]| -> Vec<Id> {
        steps.iter().filter_map(|&id| trace.op(id)).flat_map(Op::lines).collect()
    };
    let others = read(second);
    read(first).iter().any(|line| others.contains(line))
}

fn piece(trace: &Trace, analysis: &Analysis, steps: Vec<Id>) -> Piece {
    let result = steps[steps.len() - 1];
    let mut builder = Builder { trace, analysis, steps: &steps, given: Vec::new() };
    let bound = Bound { formula: builder.step(result), range: analysis.known(result).range() };
    Piece { given: builder.given, steps, bound }
}

struct Builder<'a> {
    trace: &'a Trace,
    analysis: &'a Analysis,
    steps: &'a [Id],
    given: Vec<Id>,
}

impl Builder<'_> {
    fn step(&mut self, id: Id) -> Formula {
        let op = self.trace.op(id).expect("a piece holds steps");
        let product = |this: &mut Self, a, b| match squared(op) {
            Some(line) => Formula::Square(this.assume(line)),
            None => Formula::Times(this.both(a, b)),
        };
        match op {
            Op::Copy(a) => Formula::Same(self.operand(a).into()),
            Op::Neg(a) => Formula::Opposite(self.operand(a).into()),
            Op::Add(a, b) => Formula::Plus(self.both(a, b)),
            Op::Sub(a, b) => Formula::Minus(self.both(a, b)),
            Op::Mul(a, b) => product(self, a, b),
            Op::Fma(a, b, c) => Formula::Plus([product(self, a, b), self.operand(c)].into()),
            _ => unreachable!("other operations were refused"),
        }
    }

    fn both(&mut self, a: &Operand, b: &Operand) -> Box<[Formula; 2]> {
        [self.operand(a), self.operand(b)].into()
    }

    fn operand(&mut self, operand: &Operand) -> Formula {
        match operand {
            Operand::Literal(value) => Formula::Number(value.floor()),
            Operand::Line(id) if self.steps.contains(id) => self.step(*id),
            Operand::Line(id) => Formula::Between(self.assume(*id)),
        }
    }

    fn assume(&mut self, id: Id) -> Range {
        self.given.push(id);
        self.analysis.known(id).range()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The names of each piece's steps, or the refusal.
    fn pieces_of(lines: &str) -> String {
        let inputs = "input a, b, c, d in [0, 9]\ninput k in [1, 9]\n";
        let trace: Trace = format!("{inputs}{}", lines.replace("; ", "\n")).parse().unwrap();
        let names = |piece: Piece| Vec::from_iter(piece.steps.iter().map(|&id| trace.name(id)));
        match cut(&trace, &Analysis::plain(&trace), &[]) {
            Ok(pieces) => {
                Vec::from_iter(pieces.into_iter().map(|p| names(p).join(" "))).join(" | ")
            }
            Err(refusal) => refusal.to_string(),
        }
    }

    #[test]
    fn a_piece_ends_where_its_range_would_not_bound_a_step() {
        for (lines, pieces) in [
            ("s = a * b; t = c * d; u = s - t", "s t u"),
            ("s = a * b; t = fma(c, d, s); u = -t", "s t u"),
            ("s = a + b; t = s * c", "s | t"),
            ("s = a * b; t = s - k", "s | t"),
            ("s = a * b; t = s - 81", "s | t"),
            ("s = a * b; t = s - a", "s | t"),
            ("s = a * b; t = s + c; u = s + d", "s | t | u"),
            ("s = a * b; t = s + c; assert s in [0, 81]", "s | t"),
            ("s = a * b; t = c * c; u = s + d", "s | t | u"),
        ] {
            assert_eq!(pieces_of(lines), pieces, "{lines}");
        }
    }

    #[test]
    fn a_trace_that_intervals_cannot_serve_is_refused_with_the_reason() {
        for (lines, reason) in [
            ("s ~= a * b", "may round"),
            ("s = mod(a, 7)", "`s = mod(a, 7)` is not a sum or a product"),
            ("s = sum(a, b)", "is a sum in any order"),
            ("s = a * 0.5", "has a fraction"),
            ("s: int = a * b", "is not in the trace's format"),
            ("input e in [0, a]; s = -e", "has a bound that varies"),
            ("s = a + b; assert s == b + a", "is not of the form"),
            ("s = a * b; assert s in [0, 80]", "intervals do not show `assert s in [0, 80]`"),
            ("s = a * 2^52", "within 2^53"),
            ("s = a * 4503599627370495", "within 2^53"),
        ] {
            assert!(pieces_of(lines).contains(reason), "{lines}: {}", pieces_of(lines));
        }
    }
}
