//! Which lines may fail, and what to push in order to break each.

use super::attempt::{Target, Way};
use super::circuit::{Circuit, Node, Slot};
use super::estimates::Estimate;
use crate::trace::{Id, Op, Relation};
use std::collections::HashSet;

/// An estimate may be too low by this factor.
const DOUBT: f64 = 0.9;
/// A step on fractions with this much strain is meant to round.
const ON_PURPOSE: f64 = 65536.0;

fn may_fail(node: &Node, estimate: &Estimate, estimates: &[Estimate]) -> bool {
    let may_be_zero = |&slot: &Slot| estimates[slot].ends[0] * estimates[slot].ends[1] <= 0.0;
    match node {
        Node::Holds(..) | Node::Subsums(..) => true,
        Node::Step { op: Op::Sqrt(a), .. } if estimates[*a].ends[0] < 0.0 => true,
        Node::Step { op, .. } if op.divisor().is_some_and(may_be_zero) => true,
        Node::Step { ty, may_round: true, .. } => ty.format().is_some_and(|format| {
            estimate.ends.iter().any(|end| end.abs().log2() + 1.0 >= format.emax() as f64)
        }),
        _ => estimate.strain > DOUBT,
    }
}

/// The `doubtful` line, then the later ones that may fail: it may be harmless, and they not.
pub(super) fn lines(circuit: &Circuit, estimates: &[Estimate], doubtful: Id) -> Vec<Id> {
    let later = circuit.slots_of(doubtful).end..circuit.nodes.len();
    let mut risky: Vec<_> =
        later.filter(|&s| may_fail(&circuit.nodes[s], &estimates[s], estimates)).collect();
    risky.dedup_by_key(|slot| circuit.lines[*slot]);
    let mut by_strain = risky.clone();
    let strain = |slot: Slot| estimates[slot].strain.max(estimates[slot].inherited);
    by_strain.sort_by(|&a, &b| strain(b).total_cmp(&strain(a)));
    // In turn, the next one and the most strained.
    let in_turn = risky.into_iter().zip(by_strain).flat_map(<[Slot; 2]>::from);
    let mut seen = HashSet::new();
    let lines = [doubtful].into_iter().chain(in_turn.map(|slot| circuit.lines[slot]));
    lines.filter(|&line| seen.insert(line)).collect()
}

/// What to aim at in `cone`, the most promising first, to break its last line.
pub(super) fn targets(cone: &Circuit, estimates: &[Estimate], suspects: &[Id]) -> Vec<Target> {
    let outward = |slot: Slot| {
        let [lo, hi] = estimates[slot].ends;
        let ways = [(hi > 0.0).then_some(Way::Up), (lo < 0.0).then_some(Way::Down)];
        let [first, second] = if hi >= -lo { ways } else { [ways[1], ways[0]] };
        first.into_iter().chain(second).map(move |way| (slot, way))
    };
    let mut targets = Vec::new();
    for slot in cone.slots_of(cone.lines.last().copied().unwrap_or(0)).rev() {
        match &cone.nodes[slot] {
            Node::Holds(_, relation) => match relation {
                Relation::Less | Relation::AtMost => targets.push((slot, Way::Up)),
                Relation::Greater | Relation::AtLeast => targets.push((slot, Way::Down)),
                Relation::Different => targets.push((slot, Way::ToZero)),
                Relation::Equal => {}
            },
            Node::Step { op: Op::Sqrt(radicand), .. } => targets.push((*radicand, Way::Down)),
            Node::Step { op, ty, .. } => {
                let divisor = op.divisor().filter(|&&divisor| estimates[divisor].varies);
                targets.extend(divisor.map(|&divisor| (divisor, Way::ToZero)));
                targets.extend(outward(slot).filter(|_| ty.format().is_some()));
            }
            _ => {}
        }
    }
    let given = suspects.iter().filter_map(|&line| cone.slots_of(line).next_back());
    targets.extend(given.chain(strained(cone, estimates)).flat_map(outward));
    // The larger a quotient, the further off its estimate.
    let quotients = (0..cone.nodes.len()).rev().filter(|&slot| {
        matches!(cone.nodes[slot].op(), Some(Op::Floor(_) | Op::Trunc(_) | Op::Rint(_)))
    });
    targets.extend(quotients.flat_map(outward));
    // With nothing to climb, an attempt roams freely.
    targets.push((cone.nodes.len() - 1, Way::Up));
    let mut seen = HashSet::new();
    targets.retain(|&target| seen.insert(target));
    targets
}

/// The `~=` steps that may round: the nearest miss, the last one, and so on in turn.
fn strained(cone: &Circuit, estimates: &[Estimate]) -> Vec<Slot> {
    let may_round = |&slot: &Slot| {
        let Estimate { strain, grain, .. } = estimates[slot];
        matches!(cone.nodes[slot], Node::Step { may_round: true, .. })
            && strain > DOUBT
            && (grain >= 0.0 || strain < ON_PURPOSE)
    };
    let latest: Vec<_> = (0..cone.nodes.len()).rev().filter(may_round).collect();
    let mut nearest = latest.clone();
    let miss = |slot: Slot| (estimates[slot].strain <= 1.0, estimates[slot].strain.log2().abs());
    nearest.sort_by(|&a, &b| miss(a).partial_cmp(&miss(b)).expect("both strains are positive"));
    nearest.into_iter().zip(latest).flat_map(<[Slot; 2]>::from).collect()
}
