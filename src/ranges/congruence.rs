//! Finding why a congruence holds, for `coq/Congruences.v` to replay.

use super::Analysis;
use crate::numbers::{Dyadic, IBig, Polynomial, modulo};
use crate::trace::{Id, Op, Operand, Statement, Trace};
use std::collections::BTreeSet;

/// Terms rewritten in all, before giving up.
const MAX_WORK: usize = 50_000_000;

/// The exact lines to replace by their definitions, latest first, until
/// `value - to` vanishes modulo `p`. `None` if it never does.
pub(super) fn lines_to_unfold(
    trace: &Trace,
    so_far: &Analysis,
    value: Id,
    to: &Polynomial,
    p: i128,
) -> Option<Vec<Id>> {
    let mut pending: BTreeSet<Id> = to.variables().chain([value]).collect();
    if !pending.iter().all(|&id| so_far.bounds[id].is_integer) {
        return None;
    }
    let modulus = IBig::from(p);
    let reduced = |polynomial: Polynomial| {
        polynomial
            .map_coefficients(|coefficient| Dyadic::from(modulo(&coefficient.floor(), &modulus)))
    };
    let mut difference = reduced(Polynomial::variable(value) - to.clone());
    let (mut unfolded, mut work) = (Vec::new(), 0);
    while !difference.is_zero() && work < MAX_WORK {
        let id = pending.pop_last()?;
        work += difference.terms().len();
        if let Some(definition) = definition(trace, so_far, id, p)
            && difference.variables().any(|variable| variable == id)
        {
            pending.extend(definition.variables());
            difference = reduced(difference.substitute(id, &definition)?);
            unfolded.push(id);
        }
    }
    difference.is_zero().then_some(unfolded)
}

/// A polynomial in earlier integers that line `id` is congruent to.
fn definition(trace: &Trace, so_far: &Analysis, id: Id, p: i128) -> Option<Polynomial> {
    let Statement::Step { op, may_round: false, .. } = trace.statement(id) else { return None };
    so_far.operand_ranges(op)?;
    match op.map(|operand: &Operand| operand.polynomial()) {
        Op::Mod(a, m, _) | Op::AddIfNegative(a, m) | Op::SubIfAtLeast(a, m) => {
            (m.as_constant()?.to_i128()? % p == 0).then_some(a)
        }
        other => other.expand(),
    }
}
