//! How much a statement's `for` clauses expand to, found without expanding them.

use super::expand::Expander;
use super::lex::{Parsed, Span, mistake};
use super::syntax::{Clause, Form, Formula, Name, Test, Written};
use crate::trace::MAX_STATEMENTS;
use std::ops::Add;

/// The names and numbers that all the clauses of a file expand to.
const MAX_OPERANDS: u64 = 50_000_000;

/// Those of one `sum`, whose terms are all in memory at once.
const MAX_OPERANDS_OF_A_SUM: u64 = 4_000_000;

#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    /// Names and numbers, those in indices and ranges too.
    operands: u64,
    /// Lines of the trace. An operation counts as one, even if it is on constants.
    statements: u64,
}

impl Size {
    const OPERAND: Self = Self { operands: 1, statements: 0 };

    fn of_statements(count: usize) -> Self {
        Self { operands: 0, statements: count as u64 }
    }

    /// The same text, where it makes no line: in an index, or on a side of an assertion.
    fn computed(self) -> Self {
        Self { statements: 0, ..self }
    }

    fn times(self, count: u64) -> Self {
        let [operands, statements] =
            [self.operands, self.statements].map(|each| each.saturating_mul(count));
        Self { operands, statements }
    }
}

impl Add for Size {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            operands: self.operands.saturating_add(other.operands),
            statements: self.statements.saturating_add(other.statements),
        }
    }
}

/// Refuses a size that is too large, and blames the text that it is given.
type Limit<'l> = &'l dyn Fn(Size, &Span) -> Parsed<()>;

impl<'a> Expander<'_, 'a> {
    /// Refuses a statement that would take the trace past a limit.
    pub fn admit(&mut self, statement: &Written<'a>, clauses: &[Clause<'a>]) -> Parsed<()> {
        let before =
            Size { operands: self.scope.expanded, ..Size::of_statements(self.scope.statements()) };
        let limit = |size: Size, span: &Span| match before + size {
            Size { statements, .. } if statements > MAX_STATEMENTS as u64 => {
                too_large(span, "a trace may have", MAX_STATEMENTS as u64, "statements")
            }
            Size { operands, .. } if operands > MAX_OPERANDS => {
                too_large(span, "a file's clauses may give", MAX_OPERANDS, "names and numbers")
            }
            _ => Ok(()),
        };
        let size =
            self.size_over(clauses, &limit, &mut |expander| expander.statement_size(statement))?;
        limit(size, &(0..0))?;
        self.scope.expanded += size.operands;
        Ok(())
    }

    fn statement_size(&mut self, statement: &Written<'a>) -> Parsed<Size> {
        Ok(match statement {
            Written::Inputs(groups, range) => {
                let mut size = self.total(&range.ends)?.computed();
                for name in groups.iter().flat_map(|(names, _)| names) {
                    size = size + self.name_size(name)? + Size::of_statements(1);
                }
                size
            }
            Written::Constant(name, value) => {
                self.name_size(name)? + self.size(value)?.computed() + Size::of_statements(1)
            }
            Written::Definition { name, value, .. } => {
                let size = self.name_size(name)? + self.size(value)?;
                Size { statements: size.statements.max(1), ..size }
            }
            Written::Assertion(subject, test) => {
                let (sides, claims) = match test {
                    Test::Within(range) => (self.total(&range.ends)?, 1),
                    Test::Congruent { to, modulus } => (self.total([to, modulus])?, 1),
                    Test::Comparisons(all) => (self.total(all.iter().map(|c| &c.1))?, all.len()),
                };
                (self.size(subject)? + sides).computed() + Size::of_statements(claims)
            }
        })
    }

    /// It refuses a formula with a `sum` that is too long.
    pub fn size(&mut self, formula: &Formula<'a>) -> Parsed<Size> {
        let operation = Size::of_statements(1);
        Ok(match &formula.form {
            Form::Number(_) => Size::OPERAND,
            Form::Name(name) => self.name_size(name)?,
            Form::Chain(first, rest) => {
                let others = self.total(rest.iter().map(|(_, next)| next))?;
                self.size(first)? + others + Size::of_statements(rest.len())
            }
            Form::Negation(operand) => self.size(operand)?,
            Form::Power(parts) | Form::BitReversal(parts) => self.total(&**parts)?.computed(),
            Form::ModularPower(parts) => self.total(&**parts)?.computed(),
            Form::Call(op) => self.total(op.operands())? + operation,
            Form::Sum(terms) => self.total(terms)?.computed() + operation,
            Form::SumOver(term, clauses) => {
                let limit = |size: Size, span: &Span| match size.operands {
                    ..=MAX_OPERANDS_OF_A_SUM => Ok(()),
                    _ => too_large(
                        span,
                        "a `sum` may have",
                        MAX_OPERANDS_OF_A_SUM,
                        "names and numbers",
                    ),
                };
                let terms = self.size_over(clauses, &limit, &mut |expander| expander.size(term))?;
                terms.computed() + operation
            }
        })
    }

    fn name_size(&mut self, name: &Name<'a>) -> Parsed<Size> {
        Ok(Size::OPERAND + self.total(&name.indices)?.computed())
    }

    fn total<'f>(&mut self, formulas: impl IntoIterator<Item = &'f Formula<'a>>) -> Parsed<Size>
    where
        'a: 'f,
    {
        formulas.into_iter().try_fold(Size::default(), |sum, next| Ok(sum + self.size(next)?))
    }

    /// The size of all the rounds of `clauses`, where `body` gives that of one.
    fn size_over(
        &mut self,
        clauses: &[Clause<'a>],
        limit: Limit,
        body: &mut dyn FnMut(&mut Self) -> Parsed<Size>,
    ) -> Parsed<Size> {
        let Some((clause, inner)) = clauses.split_first() else { return body(self) };
        let ends = clause.start.iter().chain([&clause.end]).chain(&clause.step);
        let mut size = self.total(ends)?.computed();
        let rounds = self.rounds(clause)?;
        for (value, left) in rounds.values().zip((1..=rounds.count).rev()) {
            let (one, was_read) = self
                .with_variable(clause, value, |expander| expander.size_over(inner, limit, body))?;
            // Only ranges are computed here. If none read the variable, all rounds are alike.
            if !was_read {
                size = size + one.times(left);
                return limit(size, &clause.span).map(|()| size);
            }
            // Each round that is left has that variable at least.
            size = size + one;
            limit(size + Size::OPERAND.times(left - 1), &clause.span)?;
        }
        Ok(size)
    }
}

fn too_large(span: &Span, what: &str, most: u64, things: &str) -> Parsed<()> {
    mistake(
        span,
        format!("this expands too far: {what} {most} {things} at most; use smaller sizes"),
    )
}
