//! Bounding a sum together with the sums that feed it, as in a triangular solve.
//!
//! A layer is a line with the steps that only it reads. When an unknown's layer is unfolded
//! beside the one before it, both turn out to be sums over the same earlier unknowns, which
//! cannot be at their worst for both at once.

use super::corners;
use crate::ranges::budget::Budget;
use crate::ranges::checker::{Derivation, Hint, Kind, Move, Table, Terms};
use crate::trace::{Id, Op, Operand, Trace};

const MOST_TERMS: usize = 2_000;
/// With fewer products of a shared sum and another value, layers gain next to nothing.
const FEWEST_PRODUCTS: usize = 3;

pub(crate) struct Layers {
    /// For each line, whether more than one step reads it.
    shared: Vec<bool>,
    /// How many layers are unfolded beside a step's own.
    depth: usize,
}

impl Layers {
    /// `None` if the trace has no such sums.
    pub fn of(trace: &Trace, depth: usize) -> Option<Self> {
        let mut readers = vec![0u8; trace.lines().len()];
        for line in trace.steps().flat_map(|(_, op)| op.lines()) {
            readers[line] = readers[line].saturating_add(1);
        }
        let shared: Vec<_> = readers.into_iter().map(|count| count > 1).collect();
        let mut is_sum = vec![false; shared.len()];
        let mut products = 0;
        for (id, op) in trace.steps() {
            is_sum[id] = op.is_ring() && shared[id];
            if let Op::Mul(Operand::Line(a), Operand::Line(b))
            | Op::Fma(Operand::Line(a), Operand::Line(b), _) = op
            {
                products += usize::from(is_sum[*a] || is_sum[*b]);
            }
        }
        (products >= FEWEST_PRODUCTS).then_some(Self { shared, depth })
    }

    /// The latest line of `goal` that is a sum or a product, and is `wanted`.
    fn latest(table: &Table, goal: &Terms, wanted: impl Fn(Id) -> bool) -> Option<Id> {
        let unfolds = |id| {
            table.op(id).is_some_and(Op::is_ring)
                && (table.entry(id).rounding.is_none() || id == table.here())
        };
        let lines = goal.atoms().filter(|atom| atom.kind >= Kind::Ideal).map(|atom| atom.line());
        lines.filter(|&id| wanted(id) && unfolds(id)).max()
    }

    /// A bound on the step at hand, if it ends a layer or may round. `table` has its entry.
    pub fn hint(&self, table: &Table, budget: &Budget) -> Option<Hint> {
        let here = table.here();
        (self.shared[here] || table.entry(here).rounding.is_some()).then_some(())?;
        let (mut goal, mut unfolded) = (table.result(here), Vec::new());
        for _ in 0..=self.depth {
            let mut next = Self::latest(table, &goal, |_| true);
            while let Some(id) = next {
                goal = table.rewritten(Move::Unfold, id, goal).ok()?;
                unfolded.push(id);
                (goal.terms().len() <= MOST_TERMS && budget.spend(1)).then_some(())?;
                next = Self::latest(table, &goal, |id| !self.shared[id]);
            }
        }
        // Each layer brings a factor for every layer before it.
        let found =
            corners::bounds(table, &goal, self.depth * (self.depth + 1) / 2, budget).next()?;
        let unfold =
            |derivation: Derivation, id| Derivation::Then(Move::Unfold, id, derivation.into());
        Some(Hint::Bound(unfolded.into_iter().rfold(found.derivation, unfold)))
    }
}
