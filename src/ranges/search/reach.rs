//! Which earlier lines are worth unfolding.
//!
//! Terms can only cancel where paths from two parts of a goal meet. Walking back from the
//! latest line finds those junctions, and the lines that lead to one. No kernel's shape is
//! built in.

use crate::ranges::checker::Table;
use crate::trace::Id;
use smallvec::SmallVec;

/// One bit for each root that leads to a line.
type Paths = u64;

/// Whether the line is known to equal something that has no use for its operation.
pub(crate) fn is_superseded(table: &Table, id: Id) -> bool {
    table.entry(id).same.as_ref().is_some_and(|same| same.atoms().all(|atom| atom.line() != id))
}

/// The lines that an unfolding of `id` brings in.
pub(crate) fn reads(table: &Table, id: Id) -> SmallVec<[Id; 4]> {
    let mut lines = SmallVec::<[Id; 4]>::new();
    let is_choice = table.op(id).is_some_and(|op| op.has_flag());
    match is_choice.then(|| table.expansion(id)).flatten() {
        _ if is_superseded(table, id) => {}
        // The arm that is never taken may be a long loop.
        Some(only_arm) => lines.extend(only_arm.atoms().map(|atom| atom.line())),
        None => table.trace.statement(id).for_each_read(|line| lines.push(line)),
    }
    let same = table.entry(id).same.iter().flat_map(|same| same.atoms());
    lines.extend(same.map(|atom| atom.line()).filter(|&line| line != id));
    lines.retain(|line| table.entry(*line).known.point().is_none());
    lines
}

#[derive(Default)]
struct Walk {
    /// In ascending order.
    frontier: Vec<(Id, Paths)>,
    junctions: Vec<Id>,
}

impl Walk {
    fn arrive(&mut self, id: Id, paths: Paths) {
        match self.frontier.binary_search_by_key(&id, |(line, _)| *line) {
            Err(position) => self.frontier.insert(position, (id, paths)),
            Ok(position) if self.frontier[position].1 == paths => {}
            Ok(position) => {
                self.frontier[position].1 |= paths;
                self.junctions.push(id);
            }
        }
    }

    /// The steps passed, the latest first. It ends early once no more paths can meet.
    fn run(&mut self, table: &Table, roots: &[Id], limit: usize, to_the_end: bool) -> Vec<Id> {
        (0..).zip(roots).for_each(|(index, &root)| self.arrive(root, 1 << (index % Paths::BITS)));
        let mut passed = Vec::new();
        while let Some((id, paths)) = self.frontier.pop().filter(|_| passed.len() < limit) {
            if !to_the_end && self.frontier.iter().all(|(_, other)| *other == paths) {
                break;
            }
            let reads = reads(table, id);
            passed.extend((!reads.is_empty()).then_some(id));
            reads.into_iter().for_each(|line| self.arrive(line, paths));
        }
        passed
    }
}

/// Those of the latest `limit` ancestors of `roots` that lead to a junction, in ascending
/// order. `None` if there is no junction.
pub(crate) fn toward_junctions(table: &Table, roots: &[Id], limit: usize) -> Option<Vec<Id>> {
    let mut walk = Walk::default();
    let passed = walk.run(table, roots, limit, false);
    let mut leading = (!walk.junctions.is_empty()).then(Vec::new)?;
    for id in passed.into_iter().rev() {
        let leads = |line| walk.junctions.contains(line) || leading.binary_search(line).is_ok();
        if reads(table, id).iter().any(leads) {
            leading.push(id);
        }
    }
    Some(leading)
}

/// The latest `limit` ancestors of `roots`, in ascending order.
pub(crate) fn ancestors(table: &Table, roots: &[Id], limit: usize) -> Vec<Id> {
    Walk::default().run(table, roots, limit, true).into_iter().rev().collect()
}
