//! Running a trace on concrete inputs, rounding to nearest even in software.

use super::{Id, Operand, Statement, Trace};
use crate::numbers::{Dyadic, IBig, modulo};

/// The first claim of a trace that a run breaks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Violation {
    Rounds { exact: Dyadic, rounded: Dyadic },
    Overflows { exact: Dyadic },
    OutOfRange { value: Dyadic },
    NotCongruent { value: Dyadic, polynomial: Dyadic },
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// The value of each line before the violation; zero for an assertion.
    pub values: Vec<Dyadic>,
    /// What went wrong at line `values.len()`, if anything did.
    pub violation: Option<Violation>,
}

impl Trace {
    /// Runs the first `count` lines, reading each input from `input`.
    pub(crate) fn run(&self, count: usize, mut input: impl FnMut(Id) -> Dyadic) -> Run {
        let mut values = Vec::with_capacity(count);
        for id in 0..count {
            match self.execute(id, |read| Dyadic::clone(&values[read]), &mut input) {
                Ok(value) => values.push(value),
                Err(violation) => return Run { values, violation: Some(violation) },
            }
        }
        Run { values, violation: None }
    }

    /// The value of line `id`, given the `value` of earlier lines.
    pub(crate) fn execute(
        &self,
        id: Id,
        value: impl Fn(Id) -> Dyadic,
        input: impl FnOnce(Id) -> Dyadic,
    ) -> Result<Dyadic, Violation> {
        match self.statement(id) {
            Statement::Input(_) => return Ok(input(id)),
            Statement::Step { op, may_round } => {
                let operands = op.map(|operand| match operand {
                    Operand::Line(id) => value(*id),
                    Operand::Literal(literal) => literal.value(),
                });
                let exact = operands.ideal();
                let rounded = self.format.round(&exact);
                return if self.format.overflows(&rounded) {
                    Err(Violation::Overflows { exact })
                } else if rounded != exact && !may_round {
                    Err(Violation::Rounds { exact, rounded })
                } else {
                    Ok(rounded)
                };
            }
            Statement::InRange(id, range) => {
                let value = value(*id);
                if value.floor() < range.lo || value.ceil() > range.hi {
                    return Err(Violation::OutOfRange { value });
                }
            }
            Statement::Congruent { value: id, to, modulus } => {
                let (value, polynomial) = (value(*id), to.evaluate(&value));
                let difference = &value - &polynomial;
                let remainder = modulo(&difference.floor(), &IBig::from(*modulus));
                if !(value.is_integer() && difference.is_integer() && remainder.is_zero()) {
                    return Err(Violation::NotCongruent { value, polynomial });
                }
            }
        }
        Ok(Dyadic::default())
    }
}
