//! Inputs on which a kernel really goes wrong. Ranges alone never refute.
//!
//! `search` turns the trace into a `circuit`, and tries all its inputs if they are few. If not:
//!
//! | module | job |
//! |---|---|
//! | `targets` | chooses a value to push up, down or to zero |
//! | `attempt` | runs inputs against one target, and keeps the best |
//! | `moves` | changes the inputs along the target's slope, or by chance |
//! | `levers` | solves for an input that puts a value next to a multiple or a tie |
//! | `climbing` | decides which of those comes next |
//!
//! All of that is guesswork. A [`Witness`] is made only by a `replay` of the trace itself, or of
//! the program that it was recorded from.

mod attempt;
mod candidates;
mod circuit;
mod climbing;
mod corner;
mod diagnosis;
mod estimates;
mod exhaustive;
mod hardware;
mod judge;
mod levers;
mod moves;
mod point;
mod replay;
mod residue;
mod samples;
mod search;
mod targets;
#[cfg(test)]
mod tests;
pub(crate) mod witness;

pub(crate) use candidates::first_failing;
pub(crate) use replay::Replay;
pub(crate) use witness::{Blame, Mismatch, Witness};

use crate::case::{Case, Failing};
use crate::trace::{Id, Trace};
use std::time::Duration;

/// A value for each input of a trace, at the input's line; other entries are unused.
type Inputs = Vec<i128>;

/// Runs a recorded program on a value for each input. It gives what [`Witness::observed`]
/// makes of the outputs, or `None` to reject the candidate.
pub(crate) type Confirm<'a> = dyn Fn(&[(&str, i128)]) -> Option<Witness> + 'a;

/// What a search learnt that found no witness.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Miss {
    /// How many inputs there are, if it tried them all and the trace is right on each.
    pub tried_all: Option<u64>,
    /// On how many inputs the trace failed, and [`Confirm`] did not.
    pub rejected: usize,
}

/// Looks for a witness, from the `doubtful` line on. `suspects` are the `~=` steps that this
/// line needs to be exact, the nearest miss first. With `confirm`, only it makes a witness.
///
/// The search is seeded, and bounded by the work that a slow machine does in `time`.
pub(crate) fn find(
    case: &Case,
    doubtful: Id,
    suspects: &[Id],
    time: Duration,
    confirm: Option<&Confirm>,
) -> Result<Witness, Miss> {
    match (&case.argument, case.trace()) {
        (None, Some(trace)) => search::search(trace, doubtful, suspects, time, confirm),
        (argument, trace) => {
            let failing = argument.as_ref().and_then(|argument| argument.failure(trace));
            failing.and_then(|failing| argued(trace, failing)).ok_or(Miss::default())
        }
    }
}

/// Replays the input that a case's own argument gives.
fn argued(trace: Option<&Trace>, Failing { mut inputs, last_step }: Failing) -> Option<Witness> {
    let Some(step) = last_step else { return Witness::replayed(trace?, &inputs) };
    inputs.resize(step.trace.lines().len(), 0);
    let last = Witness::replayed(&step.trace, &inputs)?;
    Some(Witness {
        inputs: step.inputs.into_iter().map(|(name, value)| (name, value, true)).collect(),
        statement: step.statement,
        location: None,
        replay: if step.was_reached { last.replay } else { Replay::LastStep },
        ..last
    })
}
