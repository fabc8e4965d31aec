//! The corner of the input box that drives one node as far as it will go.

use super::circuit::{Circuit, Node, Slot};
use super::estimates::{Ends, Estimate, best_corner, interval, magnitude};
use crate::trace::Op;

/// Walks back from `target`, asking each operand for the end that helps. A node keeps its
/// first value, so the largest operand chooses first, and an input last: a factor's sign can
/// then suit whatever the other one became. The inputs that it does not reach keep their wish.
pub(super) fn corner(
    circuit: &Circuit,
    estimates: &[Estimate],
    (target, up): (Slot, bool),
    wishes: &mut [i128],
) {
    let mut ends: Vec<Ends> = estimates.iter().map(|estimate| estimate.ends).collect();
    let mut settled = vec![false; ends.len()];
    let mut stack = vec![(target, up)];
    while let Some(&(slot, up)) = stack.last() {
        let node = &circuit.nodes[slot];
        // Nothing steers a remainder from here.
        let op = node.op().filter(|_| !estimates[slot].wraps).map(|op| op.map(|&read| ends[read]));
        let wanted = match (&op, node) {
            (Some(op), _) => directions(op, up),
            (None, Node::Input(_)) => vec![(!up).then_some(up), up.then_some(up)],
            _ => vec![],
        };
        let open = node.reads().zip(wanted).enumerate().filter_map(|(position, (read, up))| {
            let weight = match op {
                _ if matches!(circuit.nodes[read], Node::Input(_)) => -1.0,
                Some(Op::Fma(a, b, _)) if position < 2 => magnitude(a) * magnitude(b),
                _ => magnitude(ends[read]),
            };
            (!settled[read]).then_some((weight, (read, up?)))
        });
        if let Some((_, next)) = open.max_by(|a, b| a.0.total_cmp(&b.0)) {
            stack.push(next);
            continue;
        }
        if let Node::Input(_) = node {
            let index = circuit.input_at(slot);
            wishes[index] = circuit.inputs[index].hull[usize::from(up)];
        }
        let reached = op.as_ref().map_or(ends[slot], interval)[usize::from(up)];
        (ends[slot], settled[slot]) = ([reached; 2], true);
        stack.pop();
    }
}

/// Which way each operand should go, if it matters.
fn directions(op: &Op<Ends>, up: bool) -> Vec<Option<bool>> {
    let ways = match *op {
        Op::Select(..) => return vec![None, None, Some(up), Some(up)],
        Op::Neg(_) => vec![!up],
        Op::Abs(a) => vec![up == (a[1] >= -a[0])],
        Op::AddIfNegative(..) | Op::SubIfAtLeast(..) => vec![up],
        Op::Sub(..) => vec![up, !up],
        Op::Mul(a, b) | Op::Fma(a, b, _) => {
            let (first, second) = best_corner(a, b, up);
            vec![first, second, up]
        }
        Op::Div(a, b) => {
            let (first, second) = best_corner(a, b.map(f64::recip), up);
            vec![first, second]
        }
        _ => vec![up, up],
    };
    ways.into_iter().map(Some).collect()
}
