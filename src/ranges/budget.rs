//! Limits on a search, in work done, so that it ends, and in the same way on every machine.

use std::cell::Cell;

/// What one search may still spend.
pub(crate) struct Budget(Cell<usize>);

impl Budget {
    pub fn new(work: usize) -> Self {
        Self(work.into())
    }

    pub fn left(&self) -> usize {
        self.0.get()
    }

    pub fn renew(&self, work: usize) {
        self.0.set(work);
    }

    /// Whether there was that much.
    pub fn spend(&self, work: usize) -> bool {
        self.0.replace(self.left().saturating_sub(work)) >= work
    }
}
