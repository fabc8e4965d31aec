//! The ways in which the search changes an input.

use super::corner::ends;
use super::search::{Aim, Flow};
use crate::numbers::{IBig, modulo};
use crate::trace::{Id, Op, Operand, Statement};
use dashu_int::ops::ExtendedGcd;
use std::collections::BTreeSet;

/// How many candidates a systematic move tries.
const FEW: usize = 24;

/// How much the target gains when each line grows by one, to first order.
fn gains(aim: &Aim) -> Vec<f64> {
    let mut gains = vec![0.0; aim.best.len()];
    gains[aim.target] = if aim.up { 1.0 } else { -1.0 };
    for id in (0..=aim.target).rev() {
        let Statement::Step { op, .. } = aim.trace.statement(id) else { continue };
        let value = |operand: &Operand| match operand {
            Operand::Line(id) => aim.values[*id].to_f64(),
            Operand::Literal(literal) => literal.to_f64(),
        };
        let slopes = match op {
            Op::Mod(..) => [0.0; 3],
            Op::Neg(_) => [-1.0; 3],
            Op::Sub(..) => [1.0, -1.0, 0.0],
            Op::Mul(a, b) | Op::Fma(a, b, _) => [value(b), value(a), 1.0],
            _ => [1.0; 3],
        };
        for (operand, slope) in op.operands().zip(slopes) {
            if let Some(line) = operand.line() {
                gains[line] += slope * gains[id];
            }
        }
    }
    gains
}

/// The inputs that line `id` depends on and that can vary, with their ends.
fn free_inputs(aim: &Aim, id: Id) -> Vec<(Id, [i128; 2])> {
    let cone = aim.trace.cone(id);
    let inputs = aim
        .trace
        .inputs()
        .filter(|(id, range)| cone.get(*id) == Some(&true) && range.lo < range.hi);
    inputs.map(|(id, range)| (id, ends(range))).collect()
}

/// Moves the listed inputs by one, toward the inside of their ranges.
fn nudged(aim: &Aim, ids: impl IntoIterator<Item = Id>) -> Vec<i128> {
    let mut inputs = aim.best.clone();
    for id in ids {
        if let Statement::Input { range, .. } = aim.trace.statement(id) {
            let [lo, hi] = ends(range);
            inputs[id] = if inputs[id] < hi { inputs[id] + 1 } else { lo.max(hi - 1) };
        }
    }
    inputs
}

/// A corner is often even, and so exact a little past the limit. This changes its
/// parity at the least cost: one input, or both factors of a product.
pub(super) fn nudge(aim: &mut Aim) -> Flow {
    let gains = gains(aim);
    let cheapest = |ids: &mut Vec<Id>| {
        ids.retain(|&id| gains[id] != 0.0);
        ids.sort_by(|&a, &b| gains[a].abs().total_cmp(&gains[b].abs()));
        ids.truncate(FEW);
    };
    let mut inputs: Vec<Id> = free_inputs(aim, aim.target).iter().map(|(id, _)| *id).collect();
    let is_product = |(id, op): (Id, &Op)| matches!(op, Op::Mul(..) | Op::Fma(..)).then_some(id);
    let mut products: Vec<Id> = aim.trace.steps().filter_map(is_product).collect();
    cheapest(&mut inputs);
    cheapest(&mut products);
    for id in inputs {
        aim.run(&nudged(aim, [id]))?;
    }
    for id in products {
        if let Statement::Step { op, .. } = aim.trace.statement(id) {
            aim.run(&nudged(aim, op.lines().take(2)))?;
        }
    }
    Flow::Continue(())
}

/// Makes each remainder that feeds the target extreme, or one short of it for
/// parity, by solving for one input on which it depends linearly.
pub(super) fn steer_remainders(aim: &mut Aim) -> Flow {
    let (trace, gains) = (aim.trace, gains(aim));
    let remainders = trace.steps().filter_map(|(id, op)| match op {
        Op::Mod(_, p, residues) if gains[id] != 0.0 => {
            p.integer().map(|p| (id, p, residues.wide_range(p)))
        }
        _ => None,
    });
    for (line, p, range) in remainders.take(FEW) {
        let goals = match gains[line] > 0.0 {
            true => [range.end() - 1, *range.end()],
            false => [range.start() + 1, *range.start()],
        };
        for (id, [lo, hi]) in free_inputs(aim, line).into_iter().rev().take(4) {
            let (start, moved) = (aim.best.clone(), nudged(aim, [id]));
            let now = aim.values[line].floor();
            let slope = (aim.run(&moved)?[line].floor() - &now) * (moved[id] - start[id]);
            let (divisor, inverse, _) = slope.gcd_ext(IBig::from(p));
            for goal in goals.iter().filter(|_| divisor.is_one()) {
                let above_lo = modulo(&((goal - &now) * &inverse + start[id] - lo), &p.into());
                let mut inputs = start.clone();
                inputs[id] = i128::try_from(above_lo + lo).map_or(hi, |value| value.min(hi));
                aim.consider(inputs)?;
            }
        }
    }
    Flow::Continue(())
}

/// Sends inputs to the end that their gain favours: the most promising at once,
/// and half as many each time that overshoots.
pub(super) fn climb(aim: &mut Aim) -> Flow {
    let (inputs, keep_for_later) = (free_inputs(aim, aim.target), aim.runs_left / 2);
    'improving: while aim.runs_left > keep_for_later {
        let gains = gains(aim);
        let promise = |&(id, ends): &(Id, [i128; 2])| {
            let end = ends[usize::from(gains[id] > 0.0)];
            (id, end, gains[id] * (end - aim.best[id]) as f64)
        };
        let mut changes: Vec<_> =
            inputs.iter().map(promise).filter(|change| change.2 > 0.0).collect();
        changes.sort_by(|a, b| b.2.total_cmp(&a.2));
        while !changes.is_empty() {
            let mut changed = aim.best.clone();
            changes.iter().for_each(|&(id, end, _)| changed[id] = end);
            if aim.consider(changed)? {
                continue 'improving;
            }
            changes.truncate(changes.len() / 2);
        }
        break;
    }
    Flow::Continue(())
}

/// Random changes, to a few inputs or to all, until the budget is spent.
pub(super) fn wander(aim: &mut Aim) -> Flow {
    let inputs = free_inputs(aim, aim.target);
    let mut moduli = BTreeSet::new();
    for (_, op) in aim.trace.steps() {
        let constants = op.operands().filter_map(|operand| operand.integer()?.checked_abs());
        moduli.extend(constants.filter(|m| (2..1 << 114).contains(m)));
    }
    let moduli: Vec<i128> = moduli.into_iter().collect();
    let everything: Vec<_> = aim.trace.inputs().map(|(id, range)| (id, ends(range))).collect();
    loop {
        let chosen = match aim.random.usize(..4) {
            0 => everything.clone(),
            count => (0..count).filter_map(|_| aim.random.choice(&inputs).copied()).collect(),
        };
        let mut changed = aim.best.clone();
        for (id, ends) in chosen {
            changed[id] = interesting(&mut aim.random, changed[id], ends, &moduli);
        }
        aim.consider(changed)?;
    }
}

fn interesting(
    random: &mut fastrand::Rng,
    now: i128,
    [lo, hi]: [i128; 2],
    moduli: &[i128],
) -> i128 {
    let any = random.i128(lo..=hi);
    let any_size = any >> random.u32(..=any.unsigned_abs().max(1).ilog2());
    let near = match (random.usize(..8), random.choice(moduli)) {
        (0, _) => lo,
        (1, _) => hi,
        (2, _) => now,
        // A rounded quotient goes wrong next to a multiple of the modulus, or halfway between two.
        (3 | 4, Some(p)) => any_size / p * p,
        (5, Some(p)) => any / p * p + if random.bool() { p / 2 } else { 0 },
        (6, _) => any_size,
        _ => any,
    };
    (near + random.i128(-1..=1)).clamp(lo, hi)
}
