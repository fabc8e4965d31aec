//! The corner of the input box that drives one line as far as it will go.
//!
//! This only guides the search, so it estimates in `f64`.

use super::Inputs;
use crate::numbers::Range;
use crate::trace::{Id, Op, Operand, Statement, Trace};

/// The lowest and the highest value, in that order, so that `up as usize` picks one.
type Ends = [f64; 2];

pub(super) fn ends(range: &Range) -> [i128; 2] {
    [&range.lo, &range.hi].map(|end| end.try_into().expect("inputs are within 2^113"))
}

/// The ends of `a` and `b` whose product is the highest, or the lowest.
fn best_corner(a: Ends, b: Ends, up: bool) -> (bool, bool) {
    let sign = if up { 1.0 } else { -1.0 };
    let gain = |&(i, j): &(bool, bool)| sign * a[usize::from(i)] * b[usize::from(j)];
    let corners = [(false, false), (false, true), (true, false), (true, true)];
    corners.into_iter().max_by(|x, y| gain(x).total_cmp(&gain(y))).unwrap_or_default()
}

fn estimate(op: Op<Ends>) -> Ends {
    let add = |a: Ends, b: Ends| [a[0] + b[0], a[1] + b[1]];
    let mul = |a: Ends, b: Ends| {
        [false, true]
            .map(|up| best_corner(a, b, up))
            .map(|(i, j)| a[usize::from(i)] * b[usize::from(j)])
    };
    match op {
        Op::Copy(a) | Op::Rint(a) | Op::Floor(a) => a,
        Op::AddIfNegative(a, _) | Op::SubIfAtLeast(a, _) => a,
        Op::Neg(a) => [-a[1], -a[0]],
        Op::Add(a, b) => add(a, b),
        Op::Sub(a, b) => add(a, [-b[1], -b[0]]),
        Op::Mul(a, b) => mul(a, b),
        Op::Fma(a, b, c) => add(mul(a, b), c),
        Op::Mod(_, p, residues) => {
            let range = residues.wide_range((p[1] as i128).max(1));
            [*range.start() as f64, *range.end() as f64]
        }
        _ => [0.0; 2],
    }
}

fn operand_ends(op: &Op, lines: &[Ends]) -> Op<Ends> {
    op.map(|operand| match operand {
        Operand::Line(id) => lines[*id],
        Operand::Literal(literal) => [literal.to_f64(); 2],
    })
}

/// A rough range for every line, past the point where the exact analysis stopped.
pub(super) fn estimates(trace: &Trace) -> Vec<Ends> {
    let mut lines = Vec::new();
    for (_, statement) in trace.statements() {
        lines.push(match statement {
            Statement::Input { range, .. } => ends(range).map(|end| end as f64),
            Statement::Step { op, .. } => estimate(operand_ends(op, &lines)),
            _ => [0.0; 2],
        });
    }
    lines
}

/// Walks back from `target`, asking each operand for the end that helps. A line
/// keeps its first value, and a product picks its input factor last, so that the
/// factor's sign can suit whatever the other one became.
pub(super) fn corner(trace: &Trace, estimates: &[Ends], target: Id, up: bool) -> Inputs {
    let mut inputs = vec![0; estimates.len()];
    trace.inputs().for_each(|(id, range)| inputs[id] = ends(range)[1]);
    let (mut lines, mut settled) = (estimates.to_vec(), vec![false; estimates.len()]);
    let mut stack = vec![(target, up)];
    while let Some(&(id, up)) = stack.last() {
        if let Statement::Step { op, .. } = trace.statement(id) {
            let operands = operand_ends(op, &lines);
            let wanted = op.operands().zip(directions(&operands, up));
            let open = wanted.filter_map(|(operand, up)| Some((operand.line()?, up)));
            let is_input = |id: Id| matches!(trace.statement(id), Statement::Input { .. });
            if let Some(next) =
                open.filter(|&(id, _)| !settled[id]).min_by_key(|&(id, _)| is_input(id))
            {
                stack.push(next);
                continue;
            }
            lines[id] = estimate(operands);
        } else if let Statement::Input { range, .. } = trace.statement(id) {
            inputs[id] = ends(range)[usize::from(up)];
        }
        (lines[id], settled[id]) = ([lines[id][usize::from(up)]; 2], true);
        stack.pop();
    }
    inputs
}

/// Which way each operand should go. Nothing steers a remainder from here.
fn directions(op: &Op<Ends>, up: bool) -> Vec<bool> {
    match *op {
        Op::Mod(..) => vec![],
        Op::Neg(_) => vec![!up],
        Op::AddIfNegative(..) | Op::SubIfAtLeast(..) => vec![up],
        Op::Sub(..) => vec![up, !up],
        Op::Mul(a, b) | Op::Fma(a, b, _) => {
            let (first, second) = best_corner(a, b, up);
            vec![first, second, up]
        }
        _ => vec![up, up],
    }
}
