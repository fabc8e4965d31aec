//! Which lines go into a problem.

use crate::ranges::checker::Table;
use crate::ranges::search::reach::reads;
use crate::trace::{Id, Op, Trace};
use std::collections::VecDeque;

/// How many of a line's latest readers are looked at.
const MOST_READERS: usize = 8;

/// The latest lines that some roots depend on.
pub(super) struct Window {
    /// The latest first.
    found: Vec<Id>,
    /// How many of them are inside. The others are only read.
    inside: usize,
}

impl Window {
    /// It takes `size` steps, and any inputs that those read.
    pub fn around(table: &Table, roots: impl IntoIterator<Item = Id>, size: usize) -> Self {
        let (mut window, mut steps) = (Self { found: Vec::new(), inside: 0 }, 0);
        window.find(roots);
        while let Some(&id) = window.found.get(window.inside).filter(|_| steps < size) {
            let reads = reads(table, id);
            steps += usize::from(!reads.is_empty());
            window.inside += 1;
            window.find(reads);
        }
        let (mut inputs, others): (Vec<_>, _) = (window.found.split_off(window.inside).into_iter())
            .partition(|&id| table.op(id).is_none());
        window.inside += inputs.len();
        inputs.extend::<Vec<_>>(others);
        window.found.extend(inputs);
        window
    }

    fn find(&mut self, lines: impl IntoIterator<Item = Id>) {
        for id in lines {
            if !self.found.contains(&id) {
                self.found.push(id);
            }
        }
        self.found[self.inside..].sort_unstable_by(|a, b| b.cmp(a));
    }

    /// Whether a larger one would have no more.
    pub fn is_whole(&self, table: &Table) -> bool {
        self.found[self.inside..].iter().all(|&id| reads(table, id).is_empty())
    }

    /// In ascending order.
    pub fn lines(&self) -> Vec<Id> {
        let mut lines = self.found[..self.inside].to_vec();
        lines.sort_unstable();
        lines
    }

    /// Also takes in up to `more` earlier steps that read nothing else, such as the quotient
    /// beside a remainder.
    pub fn with_siblings(mut self, table: &Table, readers: &Readers, more: usize) -> Self {
        let (most, mut siblings) = (self.found.len() + more, Vec::new());
        let is_fixed = |line: Id| table.entry(line).known.point().is_some();
        let mut open: VecDeque<_> = self.found.iter().copied().collect();
        while let Some(line) = open.pop_front() {
            for id in readers.before(line, table.here()) {
                let mut operands = table.op(id).into_iter().flat_map(Op::lines);
                let is_new = self.found.len() < most && !self.found.contains(&id) && !is_fixed(id);
                if is_new && operands.all(|read| is_fixed(read) || self.found.contains(&read)) {
                    self.found.push(id);
                    siblings.push(id);
                    // Those near the roots go on first, lest the others take every place.
                    open.push_front(id);
                }
            }
        }
        self.found.truncate(self.found.len() - siblings.len());
        self.inside += siblings.len();
        self.found.splice(..0, siblings);
        self
    }
}

/// Each line with a step that reads it, in ascending order.
pub(super) struct Readers(Vec<(Id, Id)>);

impl Readers {
    pub fn of(trace: &Trace) -> Self {
        let pairs = trace.steps().flat_map(|(id, op)| op.lines().map(move |line| (line, id)));
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_unstable();
        Self(pairs)
    }

    fn before(&self, line: Id, end: Id) -> impl Iterator<Item = Id> {
        let earlier = &self.0[..self.0.partition_point(|&pair| pair < (line, end))];
        let own = earlier.iter().rev().take_while(move |(read, _)| *read == line);
        own.take(MOST_READERS).map(|&(_, reader)| reader)
    }
}
