//! The range of every value in a trace, and the reason why each step is exact.
//!
//! None of this is trusted. It predicts what Gappa will prove and what
//! `coq/Checker.v` will recompute, so it must agree with both to be of use.

mod congruence;
mod cut;
mod fragment;
mod intervals;
#[cfg(test)]
mod tests;

pub(crate) use fragment::Fragment;
pub(crate) use intervals::result_range;

use crate::numbers::{Dyadic, Range};
use crate::trace::{Claim, Id, Op, Operand, Statement, Trace, Type};
use std::collections::HashMap;

/// Past this length, looking for a cancellation at every sum is no longer cheap.
const LONGEST_FULL_SEARCH: usize = 20_000;

#[derive(Clone, Debug)]
pub(crate) struct Bounds {
    pub range: Range,
    pub is_integer: bool,
    /// Whether a rounding comes before it. Its error may cancel in a later sum.
    after_rounding: bool,
}

/// How the checker in Coq will justify a line.
#[derive(Clone, Debug)]
pub(crate) enum Reason {
    /// An input, or a range assertion, which the bounds settle.
    Evident,
    /// Interval arithmetic, with an obligation that covers the operands.
    Intervals,
    /// An index in [`Analysis::fragments`], and what each of its lines is in the trace.
    Fragment(usize, Vec<Operand>),
    /// A congruence, and the lines to replace by their definitions.
    Unfolding(Vec<Id>),
}

/// What the ranges cannot show about a line.
#[derive(Clone, Debug)]
pub(crate) enum Doubt {
    MayRound(Range),
    MayOverflow(Range),
    MayLeaveRange(Range),
    /// A step on values that are not integers, with no bound within reach.
    Fractional,
    NotCongruent,
}

#[derive(Debug)]
pub(crate) struct Analysis {
    /// One for each line before the doubtful one.
    pub bounds: Vec<Bounds>,
    pub reasons: Vec<Reason>,
    pub fragments: Vec<Fragment>,
    /// About line `bounds.len()`.
    pub doubt: Option<Doubt>,
}

#[derive(Clone, Copy, PartialEq)]
enum Effort {
    /// Few certificates: shares fragments, and ignores small gains.
    Frugal,
    /// The tightest ranges that it can find.
    Tight,
}

impl Analysis {
    pub fn of(trace: &Trace) -> Self {
        let frugal = Analyser::new(trace, Effort::Frugal).run();
        if frugal.doubt.is_none() {
            return frugal;
        }
        let tight = Analyser::new(trace, Effort::Tight).run();
        if tight.bounds.len() >= frugal.bounds.len() { tight } else { frugal }
    }

    /// The range of an operand that is known to be an integer.
    pub fn integer_range(&self, operand: &Operand) -> Option<Range> {
        match operand {
            &Operand::Line(id) => self.bounds[id].is_integer.then(|| self.bounds[id].range.clone()),
            Operand::Literal(_) => Some(Range::point(operand.integer()?.into())),
        }
    }

    pub fn operand_ranges(&self, op: &Op) -> Option<Op<Range>> {
        op.try_map(|operand| self.integer_range(operand).ok_or(())).ok()
    }
}

struct Analyser<'a> {
    trace: &'a Trace,
    effort: Effort,
    table: Option<cut::Table>,
    found: Analysis,
    by_shape: HashMap<fragment::Shape, Vec<usize>>,
}

impl<'a> Analyser<'a> {
    fn new(trace: &'a Trace, effort: Effort) -> Self {
        let found = Analysis { bounds: vec![], reasons: vec![], fragments: vec![], doubt: None };
        let table = if effort == Effort::Frugal { cut::Table::of(trace) } else { None };
        Self { trace, effort, table, found, by_shape: HashMap::new() }
    }

    fn run(mut self) -> Analysis {
        for (_, statement) in self.trace.statements() {
            match self.line(statement) {
                Ok((bounds, reason)) => {
                    self.found.bounds.push(bounds);
                    self.found.reasons.push(reason);
                }
                Err(doubt) => return Analysis { doubt: Some(doubt), ..self.found },
            }
        }
        self.found
    }

    /// Whether `coq/Checker.v` knows statements of this kind.
    fn is_supported(&self, statement: &Statement) -> bool {
        let is_modulus = |m: &Operand| m.integer().is_some_and(|m| (2..1 << 114).contains(&m));
        statement.ty().is_none_or(|ty| ty == Type::Float(self.trace.format()))
            && match statement {
                Statement::Input { ends, .. } => ends.is_none(),
                Statement::Step { op, .. } => {
                    !matches!(
                        op,
                        Op::Abs(_)
                            | Op::Div(..)
                            | Op::Trunc(_)
                            | Op::Fmod(..)
                            | Op::Select(..)
                            | Op::Sum(_)
                    ) && op.modulus().is_none_or(is_modulus)
                }
                Statement::Assert(Claim::Congruent(_, to, m)) => {
                    is_modulus(m) && to.terms().all(|(_, coefficient)| coefficient.is_integer())
                }
                Statement::Assert(_) => true,
            }
    }

    fn line(&mut self, statement: &Statement) -> Result<(Bounds, Reason), Doubt> {
        let integers = |range| Bounds { range, is_integer: true, after_rounding: false };
        let reason = match statement {
            _ if !self.is_supported(statement) => return Err(Doubt::Fractional),
            Statement::Input { range, .. } => {
                return Ok((integers(range.clone()), Reason::Evident));
            }
            Statement::Step { op, may_round, .. } => return self.step(op, *may_round),
            Statement::Assert(Claim::InRange(value, asserted)) => {
                match &self.found.bounds[*value].range {
                    range if asserted.contains(range) => Reason::Evident,
                    range => return Err(Doubt::MayLeaveRange(range.clone())),
                }
            }
            Statement::Assert(Claim::Congruent(value, to, modulus)) => Reason::Unfolding(
                value
                    .as_variable()
                    .zip(modulus.integer())
                    .and_then(|(value, p)| {
                        congruence::lines_to_unfold(self.trace, &self.found, value, to, p)
                    })
                    .ok_or(Doubt::NotCongruent)?,
            ),
            Statement::Assert(Claim::Compare(..)) => return Err(Doubt::Fractional),
        };
        Ok((integers(Range::default()), reason))
    }

    fn step(&mut self, op: &Op, may_round: bool) -> Result<(Bounds, Reason), Doubt> {
        let format = self.trace.format();
        let after_rounding = op.lines().any(|id| self.found.bounds[id].after_rounding);
        let by_intervals = intervals::step_range(op, &self.found);
        let exact = by_intervals.as_ref().filter(|range| range.magnitude() <= format.limit());
        let search_everywhere =
            self.effort == Effort::Tight && self.trace.lines().len() <= LONGEST_FULL_SEARCH;
        let fragment = (exact.is_none() || op.is_sum() && (after_rounding || search_everywhere))
            .then(|| cut::best_fragment(self, op, may_round, exact))
            .flatten();
        match (fragment, exact) {
            (Some((fragment, _)), _)
                if format.overflows(&Dyadic::from(fragment.range.magnitude())) =>
            {
                Err(Doubt::MayOverflow(fragment.range))
            }
            (Some((fragment, places)), _) => {
                let index = self.share(fragment);
                let Fragment { range, is_integer, .. } = &self.found.fragments[index];
                let after_rounding = after_rounding || may_round || !op.is_sum();
                let bounds =
                    Bounds { range: range.clone(), is_integer: *is_integer, after_rounding };
                Ok((bounds, Reason::Fragment(index, places)))
            }
            (None, Some(range)) => {
                let bounds = Bounds { range: range.clone(), is_integer: true, after_rounding };
                Ok((bounds, Reason::Intervals))
            }
            (None, None) => Err(by_intervals.map_or(Doubt::Fractional, Doubt::MayRound)),
        }
    }

    /// The index of a fragment that can stand for `new`, which is added if there is none.
    fn share(&mut self, new: Fragment) -> usize {
        let fragments = &mut self.found.fragments;
        let alike = self.by_shape.entry(new.shape()).or_default();
        let serves = |old: &Fragment| {
            let tolerable = match self.effort {
                Effort::Frugal => old.range.width() <= new.range.width() * 2,
                Effort::Tight => new.range.contains(&old.range),
            };
            tolerable && old.covers(&new)
        };
        if let Some(&index) = alike.iter().find(|&&index| serves(&fragments[index])) {
            return index;
        }
        alike.push(fragments.len());
        fragments.push(new);
        fragments.len() - 1
    }
}
