//! How far back a step must be followed to bound it well.
//!
//! A cut splits the step's ancestors into those that are expanded, and the
//! integers at the edge, of which only ranges are kept. Expanding the latest line
//! first reaches the points where two paths from the step meet, and only there
//! can terms cancel. No kernel's shape is built in.

use super::{Analyser, Analysis, Bounds, Effort, Fragment};
use crate::numbers::Range;
use crate::trace::{Id, Op, Operand, Statement, Trace};
use std::collections::{BTreeMap, BTreeSet, HashSet};

/// Gappa's time is at least quadratic in a script's length.
const MAX_STEPS: usize = 24;

/// With fewer constant factors than this, each gets fragments of its own.
const SMALLEST_TABLE: usize = 4;

/// The integer constants that a trace's rounded products multiply by, such as the
/// twiddles of a transform. Known only by their common range, they all share one fragment.
pub(super) struct Table {
    entries: HashSet<Operand>,
    range: Range,
}

impl Table {
    pub fn of(trace: &Trace) -> Option<Self> {
        let products = trace.statements().filter_map(|(_, statement)| match statement {
            Statement::Step { op: Op::Mul(a, b), may_round: true, .. } => {
                Some([a.clone(), b.clone()])
            }
            _ => None,
        });
        let entries: HashSet<_> =
            products.flatten().filter(|factor| factor.integer().is_some()).collect();
        let largest =
            entries.iter().filter_map(|entry| entry.integer()).map(i128::unsigned_abs).max()?;
        (entries.len() >= SMALLEST_TABLE)
            .then(|| Self { entries, range: Range::symmetric(largest.into()) })
    }
}

/// The smallest fragment that proves the step, or a longer one if it is tighter.
/// `None` if there is none, or none better than the range `to_beat`.
pub(super) fn best_fragment(
    analyser: &Analyser,
    op: &Op,
    may_round: bool,
    to_beat: Option<&Range>,
) -> Option<(Fragment, Vec<Operand>)> {
    let Analyser { trace, found: so_far, effort, table, .. } = analyser;
    if op.modulus().is_some() {
        return None;
    }
    let mut cut = Cut { trace, so_far, table, paths: BTreeMap::new(), expanded: BTreeSet::new() };
    let mut paths_met = false;
    for (position, id) in op.lines().enumerate() {
        paths_met |= cut.reach(id, 1 << position);
    }
    let (mut best, mut best_width) = (None, to_beat.map(Range::width));
    while cut.expanded.len() <= MAX_STEPS {
        if (paths_met || best_width.is_none())
            && let Some((fragment, places)) = cut.fragment(op, may_round)
        {
            let width = fragment.range.width();
            let gain_wanted = if *effort == Effort::Frugal { &width / 16 } else { 0.into() };
            if best_width.as_ref().is_none_or(|best| &width + gain_wanted < *best) {
                (best, best_width) = (Some((fragment, places)), Some(width));
            }
        }
        match cut.latest_leaf() {
            Some(id) if op.is_sum() || best.is_none() => paths_met = cut.expand(id),
            _ => break,
        }
    }
    best
}

struct Cut<'a> {
    trace: &'a Trace,
    so_far: &'a Analysis,
    table: &'a Option<Table>,
    /// For each line reached, one bit for each of the step's operands that leads to it.
    paths: BTreeMap<Id, u8>,
    expanded: BTreeSet<Id>,
}

impl Cut<'_> {
    /// Gappa has no remainder and no branch, and does not know that x - x is an
    /// integer, so those lines stay leaves.
    fn expandable(&self, id: Id) -> Option<(Op, bool)> {
        match self.trace.statement(id) {
            Statement::Step { op: Op::Sub(a, b), .. } if a == b => None,
            Statement::Step { op, may_round, .. } if op.modulus().is_none() => {
                Some((op.clone(), *may_round))
            }
            _ => None,
        }
    }

    fn leaves(&self) -> impl DoubleEndedIterator<Item = Id> {
        self.paths.keys().copied().filter(|id| !self.expanded.contains(id))
    }

    fn latest_leaf(&self) -> Option<Id> {
        self.leaves().rfind(|&id| self.expandable(id).is_some())
    }

    /// Returns whether paths from different operands met.
    fn reach(&mut self, id: Id, paths: u8) -> bool {
        let known = self.paths.entry(id).or_insert(paths);
        let met = *known != paths;
        *known |= paths;
        // A leaf is an integer, and a named constant must show its value in a hint.
        let Bounds { range, is_integer, .. } = &self.so_far.bounds[id];
        let is_constant = range.lo == range.hi
            && matches!(self.expandable(id), Some((Op::Copy(_) | Op::Neg(_), _)));
        let must_expand = (!is_integer || is_constant) && self.expanded.len() <= MAX_STEPS;
        (must_expand && self.expand(id)) | met
    }

    fn expand(&mut self, id: Id) -> bool {
        let Some((op, _)) = self.expandable(id).filter(|_| self.expanded.insert(id)) else {
            return false;
        };
        let paths = self.paths[&id];
        op.lines().fold(false, |met, operand| self.reach(operand, paths) | met)
    }

    /// The range of a constant that stands as a leaf: an entry of the table, or
    /// zero, which Gappa does not know to be an integer.
    fn as_leaf(&self, constant: &Operand) -> Option<Range> {
        match self.table {
            Some(table) if table.entries.contains(constant) => Some(table.range.clone()),
            _ => (constant.integer() == Some(0)).then(Range::default),
        }
    }

    /// The cut as a little trace, with what each of its lines is in the big one.
    fn fragment(&self, goal: &Op, may_round: bool) -> Option<(Fragment, Vec<Operand>)> {
        let steps: Vec<_> = self.expanded.iter().filter_map(|&id| self.expandable(id)).collect();
        let mut places: Vec<_> = self.leaves().map(Operand::Line).collect();
        let mut leaves: Vec<_> =
            places.iter().map(|leaf| self.so_far.integer_range(leaf)).collect::<Option<_>>()?;
        for operand in steps.iter().map(|(op, _)| op).chain([goal]).flat_map(Op::operands) {
            if let Some(range) = self.as_leaf(operand).filter(|_| !places.contains(operand)) {
                places.push(operand.clone());
                leaves.push(range);
            }
        }
        places.extend(self.expanded.iter().copied().map(Operand::Line));
        let local = |op: &Op| {
            op.map(|operand| {
                places.iter().position(|p| p == operand).map_or(operand.clone(), Operand::Line)
            })
        };
        let steps = steps.iter().map(|(op, may_round)| (local(op), *may_round)).collect();
        Some((Fragment::bound(self.trace.format(), leaves, steps, local(goal), may_round)?, places))
    }
}
