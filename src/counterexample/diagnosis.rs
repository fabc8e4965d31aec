//! Why an assertion failed, and what the value should have been, by running the trace
//! again with fewer roundings, or with one step changed. No verdict rests on this.

mod findings;
mod path;
mod repair;

pub(crate) use findings::{Blame, Diagnosis, Mismatch, Overstep};
pub(crate) use repair::{FailedRun, Fault};

use super::Inputs;
use crate::numbers::{Dyadic, Polynomial};
use crate::trace::{Claim, Id, Op, Relation, Statement, Trace, Type};

/// How many steps may be run again to find the one to blame.
const WORK: usize = 4_000_000;

/// The value of every line. The run goes on past a broken claim, with zero for no result.
pub(super) fn values(trace: &Trace, inputs: &Inputs) -> Vec<Dyadic> {
    let mut values: Vec<_> = inputs.iter().map(|&input| input.into()).collect();
    trace.steps().for_each(|(id, op)| values[id] = result(trace, id, &operands(op, &values)));
    values
}

fn operands(op: &Op, values: &[Dyadic]) -> Op<Dyadic> {
    op.map(|operand| operand.value(|id| values[id].clone()))
}

fn result(trace: &Trace, id: Id, op: &Op<Dyadic>) -> Dyadic {
    op.execute(trace.ty(id), true).unwrap_or_default()
}

fn holds(claim: &Claim, values: &[Dyadic]) -> bool {
    claim.check(|id| values[id].clone()).is_ok()
}

/// A range says too little about it.
fn fixes_last_digit(claim: &Claim) -> bool {
    matches!(claim, Claim::Congruent(..) | Claim::Compare(_, Relation::Equal, _))
}

/// Whether assertions depend on `step`, and hold even though it rounds.
fn is_made_up_for(trace: &Trace, values: &[Dyadic], step: Id) -> bool {
    let (mut depends, mut is_asserted) = (vec![false; values.len()], false);
    depends[step] = true;
    for (id, statement) in trace.statements().skip(step + 1) {
        statement.for_each_read(|read| depends[id] |= depends[read]);
        if let (Statement::Assert(claim), true) = (statement, depends[id]) {
            if !holds(claim, values) {
                return false;
            }
            is_asserted |= fixes_last_digit(claim);
        }
    }
    is_asserted
}

/// A step whose rounding makes an assertion fail.
struct Cause {
    pub step: Id,
    pub exact: Dyadic,
    /// The values of the lines if no integer were rounded.
    pub repaired: Vec<Dyadic>,
}

/// `None` unless `claim` would hold if integers were never rounded. Their roundings are then
/// put back in order, up to the first that breaks it: an earlier one was made up for.
fn cause(trace: &Trace, inputs: &Inputs, line: Id, claim: &Claim) -> Option<Cause> {
    let actual = values(trace, inputs);
    let cone = trace.cone(line);
    let steps: Vec<_> = trace.steps().filter(|&(id, _)| cone.get(id) == Some(&true)).collect();
    let direct = direct_steps(trace, &actual, line);
    let exact_from = |first: Id, values: &mut Vec<Dyadic>| {
        for &(id, op) in &steps {
            let op = operands(op, values);
            let kept = op.ideal().filter(|ideal| id >= first && direct[id] && ideal.is_integer());
            values[id] = kept.unwrap_or_else(|| result(trace, id, &op));
        }
        holds(claim, values)
    };
    let roundings = steps.iter().filter(|&&(id, _)| direct[id]).filter_map(|&(id, op)| {
        let exact = operands(op, &actual).ideal()?;
        (exact.is_integer() && exact != actual[id]).then_some((id, exact))
    });
    let (mut repaired, mut partly) = (actual.clone(), actual.clone());
    if !exact_from(0, &mut repaired) {
        return None;
    }
    let mut affordable = roundings.take(WORK / (steps.len() + 1) + 1);
    let (step, exact) = affordable.find(|(id, _)| !exact_from(id + 1, &mut partly))?;
    Some(Cause { step, exact, repaired })
}

/// The lines that reach `line` other than through a rounded fraction. What only feeds the
/// estimate of a quotient rounds on purpose.
fn direct_steps(trace: &Trace, values: &[Dyadic], line: Id) -> Vec<bool> {
    let mut direct = vec![false; line + 1];
    direct[line] = true;
    for id in (0..=line).rev() {
        let is_estimate = |op: &Op| {
            let ideal = operands(op, values).ideal();
            ideal.is_none_or(|ideal| !ideal.is_integer() && ideal != values[id])
        };
        match trace.statement(id) {
            _ if !direct[id] => {}
            Statement::Step { op, .. } if is_estimate(op) => {}
            statement => statement.for_each_read(|read| direct[read] = true),
        }
    }
    direct
}

/// A line that `failed` reads, and the one value that the `claims` allow it.
fn right_value(
    trace: &Trace,
    failed: &Claim,
    claims: &[&Claim],
    values: &[Dyadic],
    repaired: Option<&[Dyadic]>,
) -> Option<(Id, Dyadic)> {
    let is_result =
        |&id: &Id| matches!(trace.statement(id), Statement::Step { ty, .. } if *ty != Type::Real);
    let mut results = reads(failed).into_iter().filter(is_result);
    let solved = |id| Some((id, solve(id, claims, values)?));
    let found =
        results.clone().take(2).filter_map(solved).find(|(id, right)| *right != values[*id]);
    found.or_else(|| {
        let repaired = repaired.filter(|_| fixes_last_digit(failed))?;
        results.find(|&id| repaired[id] != values[id]).map(|id| (id, repaired[id].clone()))
    })
}

fn reads(claim: &Claim) -> Vec<Id> {
    let (left, right) = match claim {
        Claim::InRange(id, _) => return vec![*id],
        Claim::Compare(left, _, right) | Claim::Congruent(left, right, _) => (left, right),
    };
    left.variables().chain(right.variables()).collect()
}

/// The value that an equation gives `line`, or the residue that a congruence and a range do.
fn solve(line: Id, claims: &[&Claim], values: &[Dyadic]) -> Option<Dyadic> {
    let claims: Vec<_> = claims.iter().filter(|claim| reads(claim).contains(&line)).collect();
    let value = |id: Id| values[id].clone();
    let other_side = |left: &Polynomial, right: &Polynomial| {
        let mut sides = [(left, right), (right, left)].into_iter();
        let (_, other) = sides.find(|(side, _)| side.as_variable() == Some(line))?;
        other.variables().all(|id| id != line).then(|| other.evaluate(value))
    };
    let is_allowed = |candidate: &Dyadic| {
        let replaced = |id| if id == line { candidate.clone() } else { value(id) };
        claims.iter().all(|claim| claim.check(replaced).is_ok())
    };
    let lowest = claims.iter().find_map(|claim| match claim {
        Claim::InRange(_, range) => Some(Dyadic::from(range.lo.clone())),
        _ => None,
    });
    claims.iter().find_map(|claim| match claim {
        Claim::Compare(left, Relation::Equal, right) => other_side(left, right),
        Claim::Congruent(left, right, modulus) => {
            let modulus = Some(modulus.value(value).abs()).filter(|m| !m.is_zero())?;
            let wanted = other_side(left, right)?;
            let wraps = (&wanted - &lowest.clone().unwrap_or_default()).floor_quotient(&modulus);
            let residue = |shift: i32| &wanted - &(&modulus * &(&wraps + shift).into());
            let mut allowed = (-1..=2).map(residue).filter(is_allowed);
            allowed.next().filter(|_| allowed.next().is_none())
        }
        _ => None,
    })
}
