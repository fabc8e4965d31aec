//! From what is written to what it stands for: names are looked up, indices are computed, and
//! `for` clauses are gone through. A round is one value of each of the clauses' variables.

use super::exact::{Exact, Place};
use super::expression::{Expression, Kind, Operator};
use super::integers::{Rounds, bit_reversal, modular_power};
use super::lex::{Blame, Mistake, Parsed, mistake};
use super::number::Number;
use super::scope::Scope;
use super::syntax::{Clause, Form, Formula, Name};
use crate::budget;
use crate::error::Error;
use crate::kernel::Residues;
use crate::numbers::IBig;
use crate::trace::Op;
use std::borrow::Cow;
use std::fmt::Write;

/// The variable of a clause. It hides any other meaning of its name.
struct Variable<'a> {
    name: &'a str,
    value: i128,
    was_read: bool,
}

/// What `sum(... for ...)` stands for.
#[derive(Clone, Copy)]
enum Sums {
    /// Its terms with `+` between them.
    Additions,
    /// The one step that claims to be exact in every order.
    Step,
}

pub(super) struct Expander<'s, 'a> {
    pub scope: &'s mut Scope,
    /// The innermost is last.
    variables: Vec<Variable<'a>>,
}

impl<'s, 'a> Expander<'s, 'a> {
    pub fn new(scope: &'s mut Scope) -> Self {
        Self { scope, variables: Vec::new() }
    }

    /// Does `work` once for each round of `clauses`, and so just once if there is no clause.
    pub fn repeat(
        &mut self,
        clauses: &[Clause<'a>],
        work: &mut dyn FnMut(&mut Self) -> Parsed<()>,
    ) -> Parsed<()> {
        let Some((clause, inner)) = clauses.split_first() else { return work(self) };
        for value in self.rounds(clause)?.values() {
            self.with_variable(clause, value, |expander| expander.repeat(inner, work))?;
        }
        Ok(())
    }

    pub fn rounds(&mut self, clause: &Clause<'a>) -> Parsed<Rounds> {
        let mut or = |formula: &Option<Formula<'a>>, default: IBig| {
            formula.as_ref().map_or(Ok(default), |formula| self.integer(formula))
        };
        let (start, step) = (or(&clause.start, IBig::ZERO)?, or(&clause.step, IBig::ONE)?);
        Rounds::new([start, self.integer(&clause.end)?, step]).at(&clause.span)
    }

    /// What `work` gives for one value of a clause's variable, and whether it read that value.
    pub fn with_variable<T>(
        &mut self,
        clause: &Clause<'a>,
        value: i128,
        work: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<(T, bool)> {
        budget::poll();
        self.variables.push(Variable { name: clause.variable, value, was_read: false });
        let result = work(self);
        let was_read = self.variables.pop().is_some_and(|variable| variable.was_read);
        result.map(|result| (result, was_read)).map_err(|mistake| match was_read {
            true => in_round(mistake, clause.variable, value),
            false => mistake,
        })
    }

    /// For an assertion, a bound, a constant, or a line of an exact type.
    pub fn exact(&mut self, formula: &Formula<'a>) -> Parsed<Expression> {
        self.expression(formula, Sums::Additions)
    }

    pub fn on_floats(&mut self, formula: &Formula<'a>) -> Parsed<Expression> {
        self.expression(formula, Sums::Step)
    }

    fn expression(&mut self, formula: &Formula<'a>, sums: Sums) -> Parsed<Expression> {
        let span = formula.span.clone();
        let mut inner = |formula: &Formula<'a>| self.expression(formula, sums);
        let kind = match &formula.form {
            Form::Number(number) => Kind::Number(number.clone()),
            Form::Name(name) => match self.variable(name) {
                Some(value) => Kind::Number(Number::plain(value.into())),
                None => {
                    let spelled = self.spelled(name)?;
                    self.scope.lookup(&spelled).at(&name.span)?
                }
            },
            Form::Chain(first, rest) => {
                let first = Box::new(inner(first)?);
                let rest = rest.iter().map(|(operator, next)| Ok((*operator, inner(next)?)));
                Kind::Chain(first, rest.collect::<Parsed<_>>()?)
            }
            Form::Negation(operand) => negated(inner(operand)?),
            Form::Power(parts) => Kind::Power(Box::new([inner(&parts[0])?, inner(&parts[1])?])),
            Form::Call(op) => Kind::Call(Box::new(op.try_map(inner)?)),
            Form::Sum(terms) => sum(terms.iter().map(inner).collect::<Parsed<_>>()?, Sums::Step),
            Form::SumOver(term, clauses) => {
                let mut terms = Vec::new();
                self.repeat(clauses, &mut |expander| {
                    expander.expression(term, sums).map(|term| terms.push(term))
                })?;
                sum(terms, sums)
            }
            Form::ModularPower(arguments) => {
                Kind::Number(Number::plain(modular_power(self.integers(arguments)?).at(&span)?))
            }
            Form::BitReversal(arguments) => {
                Kind::Number(Number::plain(bit_reversal(self.integers(arguments)?).at(&span)?))
            }
        };
        Ok(Expression { kind, span })
    }

    /// The name that a statement defines, which nothing may have yet.
    pub fn new_name(&mut self, name: &Name<'a>) -> Parsed<Cow<'a, str>> {
        let spelled = self.spelled(name)?;
        self.scope.check_new(&spelled).at(&name.span).map(|()| spelled)
    }

    /// With its indices in plain digits.
    fn spelled(&mut self, name: &Name<'a>) -> Parsed<Cow<'a, str>> {
        let mut spelled = Cow::Borrowed(name.stem);
        for formula in &name.indices {
            let index = self.integer(formula)?;
            let Ok(index) = u64::try_from(&index) else {
                let cause = format!("an index is from 0 to 2^64 - 1, and this one is {index}");
                return mistake(&formula.span, cause);
            };
            _ = write!(spelled.to_mut(), "[{index}]");
        }
        Ok(spelled)
    }

    fn variable(&mut self, name: &Name) -> Option<i128> {
        let is_named = |variable: &&mut Variable| variable.name == name.stem;
        let variable =
            self.variables.iter_mut().rfind(is_named).filter(|_| name.indices.is_empty())?;
        variable.was_read = true;
        Some(variable.value)
    }

    fn integers<const N: usize>(&mut self, formulas: &[Formula<'a>; N]) -> Parsed<[IBig; N]> {
        let mut values = [IBig::ZERO; N];
        for (value, formula) in values.iter_mut().zip(formulas) {
            *value = self.integer(formula)?;
        }
        Ok(values)
    }

    /// The value of an expression of constants, which must be an integer.
    fn integer(&mut self, formula: &Formula<'a>) -> Parsed<IBig> {
        if let Some(small) = self.small_integer(formula) {
            return Ok(small.into());
        }
        let expression = self.exact(formula)?;
        let number = Exact::new(self.scope, Place::Constant).number(&expression)?;
        match number.integer() {
            Some(value) => Ok(value),
            None => mistake(&formula.span, "this is not an integer; round it with `floor`"),
        }
    }

    /// A quick way for the likes of `i*n + j`, of which a claim may have millions.
    fn small_integer(&mut self, formula: &Formula<'a>) -> Option<i128> {
        match &formula.form {
            Form::Number(number) => number.dyadic()?.to_i128(),
            Form::Name(name) if name.indices.is_empty() => {
                self.variable(name).or_else(|| self.scope.constant(name.stem)?.dyadic()?.to_i128())
            }
            Form::Chain(first, rest) => {
                rest.iter().try_fold(self.small_integer(first)?, |left, (operator, next)| {
                    let right = self.small_integer(next)?;
                    match operator {
                        Operator::Add => left.checked_add(right),
                        Operator::Sub => left.checked_sub(right),
                        Operator::Mul => left.checked_mul(right),
                        Operator::Div => None,
                    }
                })
            }
            Form::Call(op) => match &**op {
                Op::Mod(a, m, Residues::Positive) => {
                    let (a, m) = (self.small_integer(a)?, self.small_integer(m)?);
                    (m > 0).then(|| a.rem_euclid(m))
                }
                _ => None,
            },
            _ => None,
        }
    }
}

/// The sign of a number is part of it, and no step.
fn negated(operand: Expression) -> Kind {
    match operand.kind {
        Kind::Number(number) if number.step.is_none() => {
            Kind::Number(Number { numerator: -&number.numerator, ..number })
        }
        _ => Kind::Call(Box::new(Op::Neg(operand))),
    }
}

fn sum(terms: Vec<Expression>, sums: Sums) -> Kind {
    let mut terms = terms.into_iter();
    match (terms.next(), sums) {
        (None, _) => Kind::Number(Number::plain(IBig::ZERO)),
        (Some(first), Sums::Additions) => {
            Expression::chain(first, terms.map(|term| (Operator::Add, term)).collect()).kind
        }
        (Some(first), Sums::Step) => {
            let terms = [first].into_iter().chain(terms).map(Expression::into_term);
            Kind::Call(Box::new(Op::Sum(terms.collect())))
        }
    }
}

/// Adds to the round that a mistake names, as in `(where i = 0, j = 4)`.
fn in_round(Mistake { cause, span }: Mistake, variable: &str, value: i128) -> Mistake {
    let cause = cause.to_string();
    let cause = match cause.split_once(" (where ") {
        Some((cause, inner)) => format!("{cause} (where {variable} = {value}, {inner}"),
        None => format!("{cause} (where {variable} = {value})"),
    };
    Mistake { cause: Error::new(cause), span }
}
