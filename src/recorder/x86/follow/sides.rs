//! The conditions under which each side of each branch runs, so that native runs can try them.
//!
//! No trace rests on this. It is kept apart from the trace, since a fault in the model can make
//! a branch vanish from there.

use crate::recorder::platform::values::{Id, Values};
use std::collections::HashSet;

const MAX_SIDES: usize = 128;

#[derive(Default)]
pub struct Sides {
    /// The instructions that have been followed on some side.
    reached: foldhash::HashSet<u64>,
    /// The conditions that first led to each of them, the outermost first.
    paths: Vec<Vec<Id>>,
}

impl Sides {
    /// Notes that the instruction at `values.address` is about to be followed.
    pub fn note(&mut self, values: &Values) {
        if !values.path.is_empty() && self.reached.insert(values.address) {
            let path: Vec<_> = values.path.iter().map(|turn| turn.condition).collect();
            if self.paths.last() != Some(&path) {
                self.paths.push(path);
            }
        }
    }

    /// One for each side of each branch, mask and conditional move, the first time that it ran.
    pub fn conditions(&mut self, values: &mut Values) -> Vec<Id> {
        let mut instructions = HashSet::new();
        let tests = values.tests_made().into_iter().filter(|(at, _)| instructions.insert(*at));
        self.paths.extend(tests.map(|(_, condition)| vec![condition]));

        // The first stands for the code outside every branch, so that there is always one.
        let (mut conditions, mut seen) = (vec![values.truth(true)], HashSet::new());
        for (&last, outer) in self.paths.iter().filter_map(|path| path.split_last()) {
            for turn in [last, values.not(last)] {
                let whole = outer.iter().rev().fold(turn, |inner, &outer| values.and(outer, inner));
                let varies = values.why_unknown(whole).is_none() && values.settled(whole).is_none();
                if varies && seen.insert(whole) {
                    conditions.push(whole);
                }
            }
            if conditions.len() >= MAX_SIDES {
                break;
            }
        }
        conditions
    }
}
