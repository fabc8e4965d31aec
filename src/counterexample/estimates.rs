//! A rough picture of every node, past the point where the exact analysis stopped.
//!
//! This only guides the search, so it uses `f64`, and samples where intervals are useless.

use super::circuit::{Circuit, Node, Slot};
use super::judge::{Flow, Judge};
use super::samples::{Seen, sampled};
use crate::kernel::Residues;
use crate::trace::{Op, Type};
use fastrand::Rng;

/// The lowest and the highest value, in that order, so that `up as usize` picks one.
pub(super) type Ends = [f64; 2];

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Estimate {
    pub ends: Ends,
    /// The value is a multiple of 2^`grain`.
    pub grain: f64,
    /// How many times too large the ideal result can be for its format to hold it.
    pub strain: f64,
    /// The greatest strain among the steps on integers that it depends on.
    pub inherited: f64,
    /// Whether it is a remainder, however that is computed: it does not grow with its operands.
    pub wraps: bool,
    /// Whether it is a remainder with some corrections.
    is_reduced: bool,
    pub varies: bool,
}

pub(super) fn magnitude(ends: Ends) -> f64 {
    ends[1].max(-ends[0])
}

fn hull(a: Ends, b: Ends) -> Ends {
    [a[0].min(b[0]), a[1].max(b[1])]
}

/// The ends of `a` and `b` whose product is the highest, or the lowest.
pub(super) fn best_corner(a: Ends, b: Ends, up: bool) -> (bool, bool) {
    let sign = if up { 1.0 } else { -1.0 };
    let gain = |&(i, j): &(bool, bool)| sign * a[usize::from(i)] * b[usize::from(j)];
    let corners = [(false, false), (false, true), (true, false), (true, true)];
    corners.into_iter().max_by(|x, y| gain(x).total_cmp(&gain(y))).unwrap_or_default()
}

pub(super) fn interval(op: &Op<Ends>) -> Ends {
    let add = |a: Ends, b: Ends| [a[0] + b[0], a[1] + b[1]];
    let neg = |a: Ends| [-a[1], -a[0]];
    let mul = |a: Ends, b: Ends| {
        let corners = [false, true].map(|up| best_corner(a, b, up));
        corners.map(|(i, j)| a[usize::from(i)] * b[usize::from(j)])
    };
    let ends = match *op {
        Op::Copy(a) => a,
        Op::Rint(a) => a.map(f64::round_ties_even),
        Op::Floor(a) => a.map(f64::floor),
        Op::Trunc(a) => a.map(f64::trunc),
        Op::Sqrt(a) => a.map(|end| end.max(0.0).sqrt()),
        Op::Neg(a) => neg(a),
        Op::Abs(a) => [a[0].max(-a[1]).max(0.0), magnitude(a)],
        Op::Add(a, b) => add(a, b),
        Op::Sub(a, b) => add(a, neg(b)),
        Op::Mul(a, b) => mul(a, b),
        Op::Div(a, b) if b[0] * b[1] > 0.0 => mul(a, [1.0 / b[1], 1.0 / b[0]]),
        Op::Div(a, _) => hull(a, neg(a)),
        Op::Fma(a, b, c) => add(mul(a, b), c),
        Op::Mod(_, m, Residues::Positive) => hull(m, [0.0; 2]),
        Op::Mod(_, m, Residues::Balanced) => hull(m, neg(m)).map(|end| end / 2.0),
        Op::Fmod(a, m) => a.map(|end| end.max(-magnitude(m)).min(magnitude(m))),
        Op::AddIfNegative(a, m) if a[0] < 0.0 => [(a[0] + m[0]).min(0.0), a[1].max(m[1])],
        Op::SubIfAtLeast(a, m) if a[1] >= m[0] => [a[0].min(0.0), (a[1] - m[0]).max(m[1])],
        Op::AddIfNegative(a, _) | Op::SubIfAtLeast(a, _) => a,
        Op::Select(.., yes, no) => hull(yes, no),
        Op::Sum(_) => unreachable!("a circuit spells out its sums"),
    };
    // No infinity, so that no product is ever not a number.
    ends.map(|end| if end.is_nan() { 0.0 } else { end.clamp(-f64::MAX, f64::MAX) })
}

fn grain(op: &Op<f64>) -> f64 {
    match *op {
        Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => a.max(0.0),
        Op::Mul(a, b) => a + b,
        Op::Fma(a, b, c) => (a + b).min(c),
        Op::Div(..) | Op::Sqrt(_) => -100.0,
        Op::Select(.., yes, no) => yes.min(no),
        _ => op.operands().copied().fold(f64::INFINITY, f64::min),
    }
}

pub(super) fn estimates(
    circuit: &Circuit,
    judge: &mut Judge,
    random: &mut Rng,
) -> Flow<Vec<Estimate>> {
    let seen = sampled(circuit, judge, random)?;
    let mut known: Vec<Estimate> = Vec::with_capacity(seen.len());
    for (slot, node) in circuit.nodes.iter().enumerate() {
        known.push(match node {
            Node::Constant(value) => {
                let grain = if value.is_zero() { 1e6 } else { value.exponent() as f64 };
                Estimate { ends: interval(&Op::Copy([value.to_f64(); 2])), grain, ..<_>::default() }
            }
            Node::Input(_) => {
                let [lo, hi] = circuit.inputs[circuit.input_at(slot)].hull;
                Estimate { ends: [lo as f64, hi as f64], varies: lo < hi, ..<_>::default() }
            }
            Node::Step { op, ty, .. } => step(op, *ty, &known, &seen),
            Node::Holds(op, _) => step(op, Type::Real, &known, &seen),
            Node::Subsums(..) => Estimate::default(),
        });
    }
    Flow::Continue(known)
}

/// The estimate of the node after those that are `known`.
fn step(op: &Op<Slot>, ty: Type, known: &[Estimate], seen: &[Seen]) -> Estimate {
    let operands = || op.operands().map(|&slot| known[slot]);
    let Seen { ends: [lo, hi], cancels } = seen[known.len()];
    let wraps = cancels || matches!(op, Op::Mod(..) | Op::Fmod(..));
    let is_reduced = wraps
        || !matches!(op, Op::Mul(..) | Op::Fma(..) | Op::Div(..))
            && operands().all(|operand| operand.is_reduced || !operand.varies);
    let ends = match lo <= hi && (cancels || is_reduced && matches!(op, Op::Select(..))) {
        true => interval(&Op::Add([lo, hi], [(lo - hi) / 8.0, (hi - lo) / 8.0])),
        false => interval(&op.map(|&slot| known[slot].ends)),
    };
    let mut grain = grain(&op.map(|&slot| known[slot].grain)).clamp(-1e6, 1e6);
    let mut strain = 0.0;
    if let Type::Float(format) = ty {
        let (digits, size) = (f64::from(format.precision()), magnitude(ends).log2());
        let underflow = format.emin() as f64 - grain;
        strain = (size - digits - grain).max(size - format.emax() as f64).max(underflow).exp2();
        let least = ends[0].max(-ends[1]).max(0.0);
        grain = grain.max(least.log2().floor() + 1.0 - digits);
    } else if ty == Type::Int {
        strain = if grain < 0.0 { f64::INFINITY } else { 0.0 };
        grain = grain.max(0.0);
    }
    let varies = operands().any(|operand| operand.varies);
    let own = if grain >= 0.0 { strain } else { 0.0 };
    let inherited = operands().map(|operand| operand.inherited).fold(own, f64::max);
    Estimate { ends, grain, strain, inherited, wraps, is_reduced, varies }
}
