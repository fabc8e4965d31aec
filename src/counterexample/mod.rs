//! Inputs on which a kernel really goes wrong. Ranges alone never refute.

mod constructed;
mod corner;
mod moves;
mod replay;
mod search;

pub(crate) use replay::Replay;

use crate::case::{Case, Subject};
use crate::trace::{Id, Trace, Violation};
use std::time::Duration;

/// A value for each input of a trace, at the input's line; other entries are unused.
type Inputs = Vec<i128>;

/// A replayed input that breaks a claim.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    /// Every input, with whether the failing statement depends on it.
    pub inputs: Vec<(String, i128, bool)>,
    /// The failing statement, and where it comes from.
    pub statement: String,
    pub location: Option<String>,
    pub violation: Violation,
    pub replay: Replay,
}

/// Looks for a witness, starting at the `doubtful` line. The search is seeded
/// and bounded in work; `time` only matters on a slow machine or a huge trace.
pub(crate) fn find(case: &Case, doubtful: Id, time: Duration) -> Option<Witness> {
    let trace = match &case.subject {
        Subject::Trace(trace) => trace,
        Subject::Product { inner, p } => return constructed::product(case.format, *inner, *p),
        Subject::Solver(_) => return None,
    };
    let inputs = match case.builtin.and_then(|builtin| builtin.papers_dtrsm()) {
        Some((n, p)) => constructed::dtrsm(trace, n, p)?,
        None => search::search(trace, doubtful, time)?,
    };
    Witness::replayed(trace, &inputs)
}

impl Witness {
    /// The only way to make a witness: `None` unless `inputs` are in range and fail.
    fn replayed(trace: &Trace, inputs: &Inputs) -> Option<Self> {
        let (line, violation, replay) = replay::replay(trace, inputs)?;
        let cone = trace.cone(line);
        let input = |(id, _)| (trace.name(id).to_owned(), inputs[id], cone.get(id) == Some(&true));
        Some(Self {
            inputs: trace.inputs().map(input).collect(),
            statement: trace.quote(line),
            location: trace.location(line),
            violation,
            replay,
        })
    }
}
