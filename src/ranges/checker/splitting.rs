//! Cutting the range of a line in two, and deriving later lines again: `Splitting.v`.

use super::{Entry, Fact, Table};
use crate::numbers::Dyadic;
use crate::trace::{Id, Relation, Statement};

/// How many lines [`Table::everywhere`] may derive. Coq takes some seconds for as many.
const MOST_DERIVED: usize = 400_000;

/// The runs in which a line stands in a relation to a number, and the others.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Border {
    pub line: Id,
    pub relation: Relation,
    pub value: Dyadic,
    /// The lines to derive again on each side, in ascending order.
    pub cone: Vec<Id>,
}

/// How to try every input: in ever smaller pieces, until intervals settle each.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Bisection {
    /// The lines to derive again on each piece, in ascending order.
    pub cone: Vec<Id>,
    /// The line to cut in halves, at each depth.
    pub halved: Vec<Id>,
}

impl Table<'_> {
    /// `None` if no run is left.
    fn derived_again(&self, id: Id) -> Option<Entry> {
        let entry = self.entry(id);
        if let Statement::Input { ends: Some(ends), .. } = self.trace.statement(id) {
            let [lo, hi] = ends.each_ref().map(|end| self.polynomial_fact(end));
            return Some(Entry { known: entry.known.meet(&lo.span(&hi))?, ..entry.clone() });
        }
        match self.op(id).and_then(|op| self.ideal_fact(op)) {
            Some(ideal) => self.improved(id, entry, &ideal),
            None => Some(entry.clone()),
        }
    }

    /// The table where line `id` stands in `relation` to `value`; `None` if it never does.
    pub fn piece(&self, cone: &[Id], id: Id, relation: Relation, value: &Dyadic) -> Option<Self> {
        let entry = self.entry(id);
        let [known, ..] = entry.known.compared(relation, &Fact::constant(value.clone()))?;
        let known = match self.format(id) {
            Some(format) => known.among_floats(format)?,
            None => known,
        };
        let mut piece = self.with(id, Entry { known, ..entry.clone() });
        for &line in cone {
            piece.set(line, piece.derived_again(line)?);
        }
        Some(piece)
    }

    /// Whether `test` passes on every piece.
    pub(super) fn everywhere(&self, how: &Bisection, test: &dyn Fn(&Self) -> bool) -> bool {
        let mut open = vec![(self.clone(), &how.halved[..])];
        for _ in 0..MOST_DERIVED / 2 / how.cone.len().max(1) {
            crate::budget::poll();
            let Some((table, halved)) = open.pop() else { return true };
            if test(&table) {
                continue;
            }
            let [id, later @ ..] = halved else { return false };
            let Fact { lo, hi, .. } = &table.entry(*id).known;
            let half = |relation| table.piece(&how.cone, *id, relation, &(lo + hi).scaled(-1));
            let halves = [Relation::AtMost, Relation::Greater].into_iter().filter_map(half);
            open.extend(halves.map(|half| (half, later)));
        }
        open.is_empty()
    }
}
