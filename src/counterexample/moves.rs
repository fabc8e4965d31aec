//! Changes to the inputs that follow the target's slope, or chance.

use super::attempt::Attempt;
use super::circuit::{Node, Slot};
use super::judge::Flow;
use crate::trace::Op;
use fastrand::Rng;

/// How many candidates a systematic move tries.
const FEW: usize = 16;

/// Sends inputs to the end that their gain favours: all at once, and a random half of them
/// each time that overshoots.
pub(super) fn climb(attempt: &mut Attempt) -> Flow {
    'improving: for _ in 0..FEW + attempt.circuit.inputs.len() {
        let gains = attempt.gains()?;
        let mut changes = Vec::new();
        for (index, input) in attempt.circuit.inputs.iter().enumerate() {
            let side = usize::from(gains[input.slot] > 0.0);
            if gains[input.slot] != 0.0
                && attempt.best.input(index) != attempt.best.ranges[index][side]
            {
                changes.push((index, input.hull[side]));
            }
        }
        attempt.random.shuffle(&mut changes);
        while !changes.is_empty() {
            attempt.go_back();
            changes.iter().for_each(|&(index, end)| attempt.now.wishes[index] = end);
            if attempt.run()? {
                continue 'improving;
            }
            changes.truncate(changes.len() / 2);
        }
        break;
    }
    Flow::Continue(())
}

/// A corner is often even, and so exact a little past the limit. This changes its
/// parity at the least cost: one input, or both factors of a product.
pub(super) fn nudge(attempt: &mut Attempt) -> Flow {
    let (circuit, gains) = (attempt.circuit, attempt.gains()?);
    let is_free = |&slot: &Slot| {
        matches!(circuit.nodes[slot], Node::Input(_)) && attempt.estimates[slot].varies
    };
    let inputs = circuit.inputs.iter().map(|input| [input.slot; 2]);
    let products = circuit.nodes.iter().filter_map(|node| match node.op()? {
        Op::Mul(a, b) | Op::Fma(a, b, _) => Some([*a, *b]),
        _ => None,
    });
    let cheapest = |mut pairs: Vec<[Slot; 2]>| {
        let cost = |pair: &[Slot; 2]| gains[pair[0]].abs() + gains[pair[1]].abs();
        pairs.retain(|pair| pair.iter().all(is_free) && cost(pair) != 0.0);
        pairs.sort_by(|a, b| cost(a).total_cmp(&cost(b)));
        pairs.truncate(FEW);
        pairs
    };
    for pair in [cheapest(inputs.collect()), cheapest(products.collect())].concat() {
        attempt.go_back();
        for index in pair.map(|slot| circuit.input_at(slot)) {
            attempt.now.wishes[index] =
                beside(attempt.best.input(index), attempt.best.ranges[index], 1);
        }
        attempt.run()?;
    }
    Flow::Continue(())
}

/// `distance` from `value`, toward the middle of its range.
pub(super) fn beside(value: i128, [lo, hi]: [i128; 2], distance: i128) -> i128 {
    let moved = if value - lo < hi - value { value + distance } else { value - distance };
    moved.clamp(lo, hi)
}

/// From 0 to `most`, with every number of digits as likely as the next.
pub(super) fn any_size(random: &mut Rng, most: i128) -> i128 {
    let digits = random.u32(..=most.max(1).ilog2() + 1);
    random.i128(0..=most.min(i128::MAX >> (127 - digits)))
}

/// How to choose a new value.
#[derive(Clone, Copy)]
pub(super) enum Style {
    End,
    Anywhere,
    NearEnd,
    NearNow,
    NearZero,
    NearPowerOfTwo,
}

impl Style {
    pub fn any(random: &mut Rng) -> Self {
        use Style::*;
        let styles = [End, Anywhere, Anywhere, NearEnd, NearNow, NearNow, NearZero, NearPowerOfTwo];
        styles[random.usize(..styles.len())]
    }

    /// What is near is within `reach`.
    fn choose(self, random: &mut Rng, now: i128, [lo, hi]: [i128; 2], reach: i128) -> i128 {
        let (end, distance) = (if random.bool() { hi } else { lo }, random.i128(0..=reach));
        let around = |centre: i128, up: bool| match centre.clamp(lo, hi) {
            centre if centre == lo || up && centre < hi => centre.saturating_add(distance),
            centre => centre.saturating_sub(distance),
        };
        let value = match self {
            Self::End => end,
            Self::Anywhere => random.i128(lo..=hi),
            Self::NearEnd => around(end, true),
            Self::NearNow => around(now, random.bool()),
            Self::NearZero => around(0, random.bool()),
            Self::NearPowerOfTwo => {
                let top = end.unsigned_abs().max(1).ilog2();
                let power = top - any_size(random, top.into()) as u32;
                around(end.signum() << power, random.bool())
            }
        };
        value.clamp(lo, hi)
    }
}

/// Gives the `chosen` inputs new values in one style, and at one scale.
pub(super) fn scatter(attempt: &mut Attempt, chosen: &[usize], style: Style) -> Flow {
    let width = |&index: &usize| attempt.now.ranges[index][1] - attempt.now.ranges[index][0];
    let reach = any_size(attempt.random, chosen.iter().map(width).max().unwrap_or(0)).max(1);
    let (free, bounded): (Vec<_>, Vec<_>) = chosen.iter().partition(|&&index| {
        matches!(attempt.circuit.nodes[attempt.circuit.inputs[index].slot], Node::Input(None))
    });
    // The ranges of the second kind are only known once the first have been run.
    for group in [free, bounded].into_iter().filter(|group: &Vec<usize>| !group.is_empty()) {
        for index in group {
            let [lo, hi] = attempt.now.ranges[index];
            let value = style.choose(
                attempt.random,
                attempt.now.input(index),
                [lo, hi],
                reach.min(hi - lo),
            );
            let hull = attempt.circuit.inputs[index].hull;
            attempt.now.wishes[index] = match value {
                _ if value == hi => hull[1],
                _ if value == lo => hull[0],
                _ => value,
            };
        }
        attempt.run()?;
    }
    Flow::Continue(())
}
