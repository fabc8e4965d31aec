//! The order of the moves toward one target: hill climbing, with a new start when it stalls.

use super::attempt::{Attempt, Way};
use super::circuit::{Node, Slot};
use super::corner::corner;
use super::estimates::Estimate;
use super::judge::Flow;
use super::levers::Levers;
use super::moves::{self, Style};

/// How many moves in a row may gain nothing, beside a few for each input.
const PATIENCE: usize = 100;
const PULLS_OF_A_REMAINDER: usize = 24;

/// Goes on until the judge ends it. The `first` attempt at a target starts at its corner.
pub(super) fn climb_toward_target(attempt: &mut Attempt, levers: &Levers, mut first: bool) -> Flow {
    loop {
        start(attempt, std::mem::take(&mut first))?;
        if attempt.best.is_admissible() {
            improve(attempt, levers)?;
        }
    }
}

fn start(attempt: &mut Attempt, first: bool) -> Flow {
    let kind = attempt.random.usize(..4);
    for (wish, input) in attempt.now.wishes.iter_mut().zip(&attempt.circuit.inputs) {
        *wish = match kind {
            _ if first => input.hull[1],
            0 | 1 => input.hull[usize::from(attempt.random.bool())],
            _ => attempt.random.i128(input.hull[0]..=input.hull[1]),
        };
    }
    let (target, way) = attempt.target;
    if way != Way::ToZero && (first || kind == 0 || kind == 2) {
        corner(
            attempt.circuit,
            attempt.estimates,
            (target, way == Way::Up),
            &mut attempt.now.wishes,
        );
        attempt.judge.charge(8 * attempt.circuit.nodes.len())?;
    }
    attempt.judge.run(attempt.circuit, &mut attempt.now)?;
    attempt.best.copy_from(&attempt.now);
    attempt.unit = varying_bound(attempt).filter(|_| attempt.random.bool());
    // At a corner the rounding errors are often all zero.
    if !first && kind == 0 && attempt.now.is_admissible() {
        let all: Vec<_> = (0..attempt.circuit.inputs.len()).collect();
        moves::scatter(attempt, &all, Style::NearNow)?;
        attempt.best.copy_from(&attempt.now);
    }
    Flow::Continue(())
}

/// In `r < n`, the gap is least for the least n, though r may come closer to a larger one.
fn varying_bound(attempt: &Attempt) -> Option<Slot> {
    let node = &attempt.circuit.nodes[attempt.target.0];
    node.reads().filter(|_| matches!(node, Node::Holds(..))).find(|&side| {
        let Estimate { ends: [lo, hi], varies, .. } = attempt.estimates[side];
        varies && lo * hi > 0.0
    })
}

fn improve(attempt: &mut Attempt, levers: &Levers) -> Flow {
    moves::climb(attempt)?;
    moves::nudge(attempt)?;
    let gains = attempt.gains()?;
    let feeding: Vec<_> = (0..gains.len())
        .filter(|&slot| attempt.estimates[slot].wraps && gains[slot] != 0.0)
        .collect();
    // No slope leads a remainder to its extreme.
    for _ in 0..PULLS_OF_A_REMAINDER * feeding.len().min(4) {
        attempt.go_back();
        levers.pull_any(attempt, &feeding)?;
    }
    let inputs = &attempt.circuit.inputs;
    let all: Vec<_> =
        (0..inputs.len()).filter(|&i| attempt.estimates[inputs[i].slot].varies).collect();
    let idle: Vec<_> = all.iter().copied().filter(|&i| gains[inputs[i].slot] == 0.0).collect();
    let (mut stalled, mut nudged_at) = (0, attempt.score(&attempt.best));
    while stalled < PATIENCE + 4 * all.len() {
        let before = attempt.score(&attempt.best);
        attempt.go_back();
        let (kind, style) = (attempt.random.usize(..16), Style::any(attempt.random));
        let few =
            (0..attempt.random.usize(1..=3)).filter_map(|_| attempt.random.choice(&all).copied());
        match kind {
            0..=5 => {
                let few: Vec<_> = few.collect();
                moves::scatter(attempt, &few, style)?;
            }
            6..=8 => moves::scatter(attempt, &all, style)?,
            9 => moves::scatter(attempt, &idle, style)?,
            _ => {}
        }
        match kind {
            0 | 9 => moves::climb(attempt)?,
            5..=7 | 10.. => {
                let pulls = 1 + attempt.random.usize(..4) * attempt.random.usize(..2);
                (0..pulls).try_for_each(|_| levers.pull_any(attempt, &feeding))?;
            }
            _ => {}
        }
        attempt.judge.charge(attempt.circuit.nodes.len() / 4 + 1)?;
        stalled = if attempt.score(&attempt.best) > before { 0 } else { stalled + 1 };
        if stalled == PATIENCE / 4 && std::mem::replace(&mut nudged_at, before) < before {
            moves::nudge(attempt)?;
        }
    }
    Flow::Continue(())
}
