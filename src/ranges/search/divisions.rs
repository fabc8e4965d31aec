//! Pairing each quotient with the remainder of the same division.
//!
//! Multi-precision code takes the high digit by `floor` and the low one by `mod`. An equation
//! needs to know that the two add up to what was divided.

use super::Search;
use crate::ranges::checker::{Division, Fact, Hint, Table};
use crate::trace::{Id, Op, Operand, Trace};
use std::collections::HashMap;

/// A rounded inverse times its number is within 2^this of 1, in any format.
const INVERSE_ERROR: i64 = -20;
/// How many earlier lines on one dividend are tried.
const MOST_PARTNERS: usize = 16;
/// How many steps back a dividend is looked for.
const LONGEST_CHAIN: usize = 32;

/// For each line, the integer parts and the remainders of its multiples, in order.
pub(crate) struct Divisions(HashMap<Id, Vec<Id>>);

/// How a step scales an earlier line.
enum Scaling<'a> {
    Keeps,
    Times(&'a Operand),
    Over(&'a Operand),
}

/// A constant, or an inverse.
fn is_factor(trace: &Trace, operand: &Operand) -> bool {
    operand.line().is_none_or(|id| match trace.op(id) {
        Some(Op::Div(one, _)) => one.line().is_none(),
        op => op.is_some_and(|op| op.lines().next().is_none()),
    })
}

/// The line that `id` is about a multiple of.
fn scaled(trace: &Trace, id: Id) -> Option<(Id, Scaling<'_>)> {
    let (operand, scaling) = match trace.op(id)? {
        Op::Copy(a) | Op::Floor(a) | Op::Trunc(a) | Op::Rint(a) => (a, Scaling::Keeps),
        Op::Div(a, b) => (a, Scaling::Over(b)),
        Op::Mul(a, b) if is_factor(trace, b) => (a, Scaling::Times(b)),
        Op::Mul(a, b) if is_factor(trace, a) => (b, Scaling::Times(a)),
        _ => return None,
    };
    Some((operand.line()?, scaling))
}

/// The way back from an integer part, or from the quotient of a remainder.
fn chain(trace: &Trace, id: Id) -> impl Iterator<Item = (Id, Scaling<'_>)> {
    let first = match trace.op(id) {
        Some(Op::Mod(a, m, _) | Op::Fmod(a, m)) => a.line().map(|a| (a, Scaling::Over(m))),
        Some(Op::Floor(_) | Op::Trunc(_) | Op::Rint(_)) => scaled(trace, id),
        _ => None,
    };
    std::iter::successors(first, |(id, _)| scaled(trace, *id)).take(LONGEST_CHAIN)
}

fn dividend(trace: &Trace, id: Id) -> Option<Id> {
    Some(chain(trace, id).last()?.0)
}

/// What the dividend is multiplied by on the way.
fn scale(table: &Table, id: Id) -> Option<Fact> {
    chain(table.trace, id).try_fold(Fact::power(0), |scale, (_, scaling)| match scaling {
        Scaling::Keeps => Some(scale),
        Scaling::Times(factor) => Some(scale.times(&table.known(factor))),
        Scaling::Over(divisor) => Some(scale.times(&table.known(divisor).inverse()?)),
    })
}

/// Whether the two lines are of those kinds, and may have one divisor.
fn is_plausible(table: &Table, Division { quotient, remainder }: Division) -> bool {
    let is_remainder = |id| matches!(table.op(id), Some(Op::Mod(..) | Op::Fmod(..)));
    let agree = || {
        let ratio = scale(table, quotient)?.times(&scale(table, remainder)?.inverse()?);
        ratio.minus(&Fact::power(0)).meet(&Fact::around_zero(INVERSE_ERROR))
    };
    is_remainder(remainder) && !is_remainder(quotient) && agree().is_some()
}

impl Divisions {
    pub fn of(trace: &Trace) -> Self {
        let mut lines: HashMap<Id, Vec<Id>> = HashMap::new();
        for id in 0..trace.lines().len() {
            if let Some(dividend) = dividend(trace, id) {
                lines.entry(dividend).or_default().push(id);
            }
        }
        lines.retain(|_, lines| lines.len() > 1);
        Self(lines)
    }

    /// The first line that may complete a division.
    pub fn first(&self) -> Option<Id> {
        self.0.values().map(|lines| lines[1]).min()
    }

    /// The hint that the step at hand completes a division.
    pub(in crate::ranges) fn hint(&self, table: &Table, search: &Search) -> Option<Hint> {
        let here = table.here();
        let shared = self.0.get(&dividend(table.trace, here)?)?;
        let earlier = shared[..shared.partition_point(|&id| id < here)].iter().copied();
        let earlier = earlier.rev().take(MOST_PARTNERS);
        let pairs = earlier.flat_map(|other| [(other, here), (here, other)]);
        let divisions = pairs.map(|(quotient, remainder)| Division { quotient, remainder });
        divisions.filter(|&division| is_plausible(table, division)).find_map(|division| {
            let is_negative = |found: &Fact| found.hi.is_negative();
            let script = |goal| {
                let found = search.until(table, &goal, &is_negative)?;
                found.fact.filter(is_negative).map(|_| found.script)
            };
            let [below, above] = division.goals(table)?.1;
            Some(Hint::Divides(division, [script(below)?, script(above)?].into()))
        })
    }
}
