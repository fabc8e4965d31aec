//! What a circuit does on a few random inputs. This is how remainders are recognised,
//! whichever way a compiler wrote them: they stay small while their terms do not.

use super::circuit::{Circuit, Node, Slot};
use super::judge::{Flow, Judge};
use super::point::Point;
use crate::trace::Op;
use fastrand::Rng;

const SAMPLES: usize = 16;
/// A sum cancels if it is this many times smaller than its terms.
const CANCELLATION: f64 = 4.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Seen {
    /// The lowest and the highest value. They are crossed if no sample was admissible.
    pub ends: [f64; 2],
    /// Whether it is a sum of varying terms that mostly cancel.
    pub cancels: bool,
}

pub(super) fn sampled(circuit: &Circuit, judge: &mut Judge, random: &mut Rng) -> Flow<Vec<Seen>> {
    let mut ends = vec![[f64::INFINITY, f64::NEG_INFINITY]; circuit.nodes.len()];
    let (mut point, mut votes) = (Point::new(circuit), vec![0i8; ends.len()]);
    for _ in 0..SAMPLES {
        for (wish, input) in point.wishes.iter_mut().zip(&circuit.inputs) {
            *wish = random.i128(input.hull[0]..=input.hull[1]);
        }
        judge.run(circuit, &mut point)?;
        for (slot, &value) in point.near.iter().enumerate().filter(|_| point.is_admissible()) {
            ends[slot] = [ends[slot][0].min(value), ends[slot][1].max(value)];
            votes[slot] += if is_small(circuit, slot, |s| point.near[s].abs()) { 1 } else { -1 };
        }
    }
    // The votes alone would count the removal of a large constant, and the spread alone
    // one sample that dwarfs the others.
    let cancels = |slot| votes[slot] > 0 && is_small(circuit, slot, |s| ends[s][1] - ends[s][0]);
    let seen = |slot| Seen { ends: ends[slot], cancels: cancels(slot) };
    Flow::Continue((0..ends.len()).map(seen).collect())
}

/// Whether the node is a sum whose `size` is much less than that of its terms.
fn is_small(circuit: &Circuit, slot: Slot, size: impl Fn(Slot) -> f64) -> bool {
    let least = match circuit.nodes[slot] {
        Node::Step { op: Op::Add(a, b) | Op::Sub(a, b), .. } => size(a).min(size(b)),
        Node::Step { op: Op::Fma(.., c), .. } => size(c),
        _ => return false,
    };
    size(slot) * CANCELLATION < least
}
