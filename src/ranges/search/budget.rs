//! Limits on the search, in terms handled, so that it ends, and in the same way each time.

use super::Effort;
use std::cell::Cell;

/// For one line, at each effort.
const LINE: usize = 2_000;
const THOROUGH_LINE: usize = 2_000_000;
/// For the thorough searches of a pass: in all, and since one last made progress.
const PASS: usize = 20_000_000;
const PATIENCE: usize = 400_000;

/// What one search may still spend.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub fn new(terms: usize) -> Self {
        Self(terms.into())
    }

    /// Whether there was that much.
    pub fn spend(&self, terms: usize) -> bool {
        let left = self.0.get();
        self.0.set(left.saturating_sub(terms));
        left >= terms
    }
}

/// What a pass over the trace has spent on thorough searches.
#[derive(Default)]
pub(crate) struct Spending {
    total: usize,
    in_vain: usize,
}

impl Spending {
    /// The effort that the next line gets, if `wanted` is too much by now, and its budget.
    pub fn allow(&self, wanted: Effort) -> (Effort, Budget) {
        match wanted == Effort::Thorough && self.total < PASS && self.in_vain < PATIENCE {
            true => (wanted, Budget::new(THOROUGH_LINE)),
            false => (wanted.min(Effort::Cancelling), Budget::new(LINE)),
        }
    }

    /// Counts a thorough search, which left so much of its budget.
    pub fn count(&mut self, rest: &Budget, made_progress: bool) {
        let spent = THOROUGH_LINE - rest.0.get();
        self.total += spent;
        // One costly line must leave something for the next.
        self.in_vain = if made_progress { 0 } else { self.in_vain + spent.min(PATIENCE / 2) };
    }
}
