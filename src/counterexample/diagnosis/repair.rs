//! The one step that, with another value, would have made a failing assertion hold.

use super::{WORK, result};
use crate::numbers::Dyadic;
use crate::trace::origin::NO_INSTRUCTION;
use crate::trace::{Claim, Id, Op, Statement, Trace, Type};
use std::collections::HashMap;

/// A quotient, or a result in moduli, is tried with these added.
const NEARBY: [i128; 6] = [1, -1, 2, -2, 3, -3];

/// What is wrong with a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    /// It rounds an integer.
    Rounding,
    /// It estimates a quotient, and is off.
    Quotient,
    /// It chooses one of two values, and should take the other.
    Choice,
    /// An integer does not fit its machine word.
    Wrap,
    /// It gives a result that is right but for a multiple of the modulus.
    Correction { modulus: Dyadic },
}

pub(crate) struct Repair {
    pub step: Id,
    pub fault: Fault,
    pub needed: Dyadic,
}

/// A run that broke the assertion at `failed`.
pub(crate) struct FailedRun<'a> {
    pub trace: &'a Trace,
    pub values: &'a [Dyadic],
    pub failed: Id,
    /// The user's assertions, in order. A repair must break none.
    pub claims: &'a [(Id, &'a Claim)],
}

impl FailedRun<'_> {
    /// The latest quotient, choice or wrap that is to blame.
    pub fn faulty_step(&self) -> Option<Repair> {
        let cone = self.trace.cone(self.failed);
        let steps = (0..self.failed).rev().filter(|&id| cone[id]);
        let trials = steps.flat_map(|step| {
            let alternatives = self.alternatives(step).into_iter();
            alternatives.map(move |(fault, needed)| Repair { step, fault, needed })
        });
        trials.take(WORK / 4 / self.values.len() + 1).find(|repair| self.mends(repair))
    }

    fn alternatives(&self, step: Id) -> Vec<(Fault, Dyadic)> {
        let Some(op) = self.trace.op(step).filter(|_| self.trace.ty(step) != Type::Real) else {
            return Vec::new();
        };
        let (op, found) = (super::operands(op, self.values), &self.values[step]);
        let is_int = self.trace.ty(step) == Type::Int;
        let nearby = || NEARBY.map(|offset| (Fault::Quotient, found + &offset.into())).to_vec();
        let other = |fault, values: [Dyadic; 2]| {
            Vec::from_iter(values.into_iter().find(|value| value != found).map(|v| (fault, v)))
        };
        match op {
            Op::Floor(_) | Op::Rint(_) | Op::Trunc(_) => nearby(),
            Op::Div(..) if is_int => nearby(),
            Op::Select(.., yes, no) => other(Fault::Choice, [yes, no]),
            Op::AddIfNegative(a, m) => other(Fault::Choice, [&a + &m, a]),
            Op::SubIfAtLeast(a, m) => other(Fault::Choice, [&a - &m, a]),
            Op::Mod(a, m, _) if is_int && is_word(&m) => other(Fault::Wrap, [a.clone(), a]),
            // Adding a large constant is another way to round to an integer.
            op if found.is_integer() && op.ideal().is_some_and(|x| !x.is_integer()) => nearby(),
            _ => Vec::new(),
        }
    }

    /// The step of the kernel that gives what the assertion is about, if it is about any.
    pub fn last_step(&self) -> Option<Id> {
        let trace = self.trace;
        let mut id = self.asserted_step()?;
        while let Some(op) = trace.op(id)
            && (matches!(op, Op::Copy(_)) || trace.location(id).as_deref() == Some(NO_INSTRUCTION))
            && let Some(earlier) = op.lines().next()
        {
            id = earlier;
        }
        trace.op(id).map(|_| id)
    }

    /// The first step that the assertion reads, perhaps through its own exact parts.
    fn asserted_step(&self) -> Option<Id> {
        let mut line = self.failed;
        while self.trace.statement(line).ty().is_none_or(|ty| ty == Type::Real) {
            let mut first = None;
            self.trace.statement(line).for_each_read(|read| {
                first = first.or(self.trace.op(read).map(|_| read));
            });
            line = first?;
        }
        Some(line)
    }

    /// The result, if it only lacks the addition of a multiple of a congruence's modulus.
    pub fn missing_correction(&self) -> Option<Repair> {
        let step = self.asserted_step()?;
        let modulus = self.claims.iter().find_map(|(_, claim)| match claim {
            Claim::Congruent(left, right, modulus) => {
                left.variables().chain(right.variables()).find(|&id| id == step)?;
                Some(modulus.value(|id| self.values[id].clone()).abs())
            }
            _ => None,
        })?;
        let trial = |count: i128| Repair {
            step,
            fault: Fault::Correction { modulus: modulus.clone() },
            needed: &self.values[step] + &(&modulus * &count.into()),
        };
        NEARBY.into_iter().map(trial).find(|repair| self.mends(repair))
    }

    /// Whether the failing assertion then holds, with every other that the change reaches.
    fn mends(&self, Repair { step, needed, .. }: &Repair) -> bool {
        let mut changed = HashMap::from([(*step, needed.clone())]);
        for (id, statement) in self.trace.statements().skip(step + 1) {
            let mut is_reached = id == self.failed;
            statement.for_each_read(|read| is_reached |= changed.contains_key(&read));
            let value = |read: Id| changed.get(&read).unwrap_or(&self.values[read]).clone();
            match statement {
                Statement::Step { op, .. } if is_reached => {
                    let new = result(self.trace, id, &op.map(|operand| operand.value(value)));
                    changed.extend((new != self.values[id]).then_some((id, new)));
                }
                Statement::Assert(claim)
                    if is_reached && self.is_required(id, claim) && claim.check(value).is_err() =>
                {
                    return false;
                }
                _ => {}
            }
        }
        true
    }

    /// Another assertion that fails already may have a cause of its own.
    fn is_required(&self, id: Id, claim: &Claim) -> bool {
        let is_users = self.claims.binary_search_by_key(&id, |(line, _)| *line).is_ok();
        id == self.failed || is_users && super::holds(claim, self.values)
    }
}

fn is_word(modulus: &Dyadic) -> bool {
    [8, 16, 32, 64, 128].iter().any(|&bits| *modulus == Dyadic::new(1, bits))
}
