//! An attempt to push one node up, down or to zero, which keeps the best input so far.

use super::circuit::{Circuit, Node, Slot};
use super::estimates::Estimate;
use super::judge::{Flow, Judge};
use super::point::Point;
use crate::trace::Op;
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Way {
    Up,
    Down,
    ToZero,
}

pub(super) type Target = (Slot, Way);

pub(super) struct Attempt<'a, 'j> {
    pub circuit: &'a Circuit,
    pub estimates: &'a [Estimate],
    pub target: Target,
    /// A node that is never zero, and that the target is measured in.
    pub unit: Option<Slot>,
    pub judge: &'a mut Judge<'j>,
    pub random: &'a mut Rng,
    /// The point that moves change. Between two moves it has been run, and is admissible.
    pub now: Point,
    pub best: Point,
}

impl Attempt<'_, '_> {
    pub fn score(&self, point: &Point) -> f64 {
        let value = point.near[self.target.0] / self.unit.map_or(1.0, |u| point.near[u].abs());
        match self.target.1 {
            _ if !point.is_admissible() => f64::NEG_INFINITY,
            Way::Up => value,
            Way::Down => -value,
            Way::ToZero => -value.abs(),
        }
    }

    /// Runs the changed point, keeps it unless it does worse, and says if it does better.
    /// One that is not admissible gives way to the best.
    pub fn run(&mut self) -> Flow<bool> {
        self.judge.run(self.circuit, &mut self.now)?;
        let (score, best) = (self.score(&self.now), self.score(&self.best));
        if !self.now.is_admissible() {
            self.go_back();
        } else if score >= best {
            self.best.copy_from(&self.now);
        }
        Flow::Continue(score > best)
    }

    pub fn go_back(&mut self) {
        self.now.copy_from(&self.best);
    }

    /// Runs the point with one input changed.
    pub fn run_with(&mut self, index: usize, wish: i128) -> Flow<bool> {
        self.now.wishes[index] = wish;
        self.run()
    }

    /// How much the score gains when each node grows by one, to first order, at the best point.
    pub fn gains(&mut self) -> Flow<Vec<f64>> {
        self.judge.charge(2 * self.circuit.nodes.len())?;
        let (near, (target, way)) = (&self.best.near, self.target);
        let mut gains = vec![0.0; near.len()];
        let is_up = way == Way::Up || way == Way::ToZero && near[target] < 0.0;
        gains[target] = if is_up { 1.0 } else { -1.0 };
        for (slot, node) in self.circuit.nodes[..=target].iter().enumerate().rev() {
            let slopes = match (node, node.op()) {
                _ if gains[slot] == 0.0 || self.estimates[slot].wraps => continue,
                (_, Some(op)) => slopes(&op.map(|&read| near[read])),
                (Node::Input(Some(ends)), _) => {
                    let [lo, hi] = ends.map(|end| f64::from(near[end] == near[slot]));
                    if gains[slot] > 0.0 { [0.0, hi, 0.0, 0.0] } else { [lo, 0.0, 0.0, 0.0] }
                }
                _ => continue,
            };
            for (read, slope) in node.reads().zip(slopes).filter(|(_, slope)| *slope != 0.0) {
                gains[read] += slope * gains[slot];
            }
        }
        Flow::Continue(gains)
    }
}

/// A quotient counts as the straight line that its stairs follow.
fn slopes(op: &Op<f64>) -> [f64; 4] {
    match *op {
        Op::Neg(_) => [-1.0, 0.0, 0.0, 0.0],
        Op::Abs(a) => [a.signum(), 0.0, 0.0, 0.0],
        Op::Add(..) => [1.0, 1.0, 0.0, 0.0],
        Op::Sub(..) => [1.0, -1.0, 0.0, 0.0],
        Op::Mul(a, b) | Op::Fma(a, b, _) => [b, a, 1.0, 0.0],
        Op::Div(a, b) => [1.0 / b, -a / b / b, 0.0, 0.0],
        Op::Select(left, relation, right, ..) => {
            let is_taken = left.partial_cmp(&right).is_some_and(|order| relation.holds(order));
            [0.0, 0.0, f64::from(is_taken), f64::from(!is_taken)]
        }
        _ => [1.0, 0.0, 0.0, 0.0],
    }
}
