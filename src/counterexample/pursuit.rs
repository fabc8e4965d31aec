//! The order of the moves toward one target: hill climbing, with a new start when it stalls.

use super::aim::{Aim, Way};
use super::circuit::{Node, Slot};
use super::corner::corner;
use super::estimates::Estimate;
use super::judge::Flow;
use super::moves::{self, Style};
use super::steering::Levers;

/// How many moves in a row may gain nothing, beside a few for each input.
const PATIENCE: usize = 100;
const PULLS_OF_A_REMAINDER: usize = 24;

/// Goes on until the judge ends it. The `first` pursuit of a target starts at its corner.
pub(super) fn pursue(aim: &mut Aim, levers: &Levers, mut first: bool) -> Flow {
    loop {
        start(aim, std::mem::take(&mut first))?;
        if aim.best.is_admissible() {
            improve(aim, levers)?;
        }
    }
}

fn start(aim: &mut Aim, first: bool) -> Flow {
    let kind = aim.random.usize(..4);
    for (wish, input) in aim.now.wishes.iter_mut().zip(&aim.circuit.inputs) {
        *wish = match kind {
            _ if first => input.hull[1],
            0 | 1 => input.hull[usize::from(aim.random.bool())],
            _ => aim.random.i128(input.hull[0]..=input.hull[1]),
        };
    }
    let (target, way) = aim.target;
    if way != Way::ToZero && (first || kind == 0 || kind == 2) {
        corner(aim.circuit, aim.estimates, (target, way == Way::Up), &mut aim.now.wishes);
        aim.judge.charge(8 * aim.circuit.nodes.len())?;
    }
    aim.judge.run(aim.circuit, &mut aim.now)?;
    aim.best.copy_from(&aim.now);
    aim.unit = varying_bound(aim).filter(|_| aim.random.bool());
    // At a corner the rounding errors are often all zero.
    if !first && kind == 0 && aim.now.is_admissible() {
        let all: Vec<_> = (0..aim.circuit.inputs.len()).collect();
        moves::scatter(aim, &all, Style::NearNow)?;
        aim.best.copy_from(&aim.now);
    }
    Flow::Continue(())
}

/// In `r < n`, the gap is least for the least n, though r may come closer to a larger one.
fn varying_bound(aim: &Aim) -> Option<Slot> {
    let node = &aim.circuit.nodes[aim.target.0];
    node.reads().filter(|_| matches!(node, Node::Holds(..))).find(|&side| {
        let Estimate { ends: [lo, hi], varies, .. } = aim.estimates[side];
        varies && lo * hi > 0.0
    })
}

fn improve(aim: &mut Aim, levers: &Levers) -> Flow {
    moves::climb(aim)?;
    moves::nudge(aim)?;
    let gains = aim.gains()?;
    let feeding: Vec<_> =
        (0..gains.len()).filter(|&slot| aim.estimates[slot].wraps && gains[slot] != 0.0).collect();
    // No slope leads a remainder to its extreme.
    for _ in 0..PULLS_OF_A_REMAINDER * feeding.len().min(4) {
        aim.go_back();
        levers.pull_any(aim, &feeding)?;
    }
    let inputs = &aim.circuit.inputs;
    let all: Vec<_> = (0..inputs.len()).filter(|&i| aim.estimates[inputs[i].slot].varies).collect();
    let idle: Vec<_> = all.iter().copied().filter(|&i| gains[inputs[i].slot] == 0.0).collect();
    let (mut stalled, mut nudged_at) = (0, aim.score(&aim.best));
    while stalled < PATIENCE + 4 * all.len() {
        let before = aim.score(&aim.best);
        aim.go_back();
        let (kind, style) = (aim.random.usize(..16), Style::any(aim.random));
        let few = (0..aim.random.usize(1..=3)).filter_map(|_| aim.random.choice(&all).copied());
        match kind {
            0..=5 => {
                let few: Vec<_> = few.collect();
                moves::scatter(aim, &few, style)?;
            }
            6..=8 => moves::scatter(aim, &all, style)?,
            9 => moves::scatter(aim, &idle, style)?,
            _ => {}
        }
        match kind {
            0 | 9 => moves::climb(aim)?,
            5..=7 | 10.. => {
                let pulls = 1 + aim.random.usize(..4) * aim.random.usize(..2);
                (0..pulls).try_for_each(|_| levers.pull_any(aim, &feeding))?;
            }
            _ => {}
        }
        aim.judge.charge(aim.circuit.nodes.len() / 4 + 1)?;
        stalled = if aim.score(&aim.best) > before { 0 } else { stalled + 1 };
        if stalled == PATIENCE / 4 && std::mem::replace(&mut nudged_at, before) < before {
            moves::nudge(aim)?;
        }
    }
    Flow::Continue(())
}
