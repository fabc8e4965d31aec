//! The search for a failing input: which lines to aim at, and for how long.

use super::{Inputs, corner, moves};
use crate::interrupt;
use crate::numbers::Dyadic;
use crate::trace::{Claim, Id, Statement, Trace};
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

const SEED: u64 = 0x0b11_6e17;
/// Statements executed for each aim, within the bounds on runs below.
const WORK: usize = 2_000_000;
const FEWEST_RUNS: usize = 200;
const MOST_RUNS: usize = 20_000;
const MOST_ASSERTIONS: usize = 4;

/// Why an aim ended.
pub(super) enum End {
    Found(Inputs),
    OutOfBudget,
}

pub(super) type Flow<T = ()> = ControlFlow<End, T>;

/// An attempt to push one line up or down, which keeps the best input so far.
pub(super) struct Aim<'a> {
    pub trace: &'a Trace,
    pub target: Id,
    pub up: bool,
    pub best: Inputs,
    /// The value of each line on `best`.
    pub values: Vec<Dyadic>,
    pub runs_left: usize,
    pub random: fastrand::Rng,
    lines_to_run: usize,
    deadline: Instant,
}

impl Aim<'_> {
    /// Runs the trace. Any failure ends the search, whichever line it is at.
    pub fn run(&mut self, inputs: &Inputs) -> Flow<Vec<Dyadic>> {
        if self.runs_left == 0 || Instant::now() > self.deadline || interrupt::requested() {
            return Flow::Break(End::OutOfBudget);
        }
        self.runs_left -= 1;
        let run = self.trace.run(self.lines_to_run, |id| inputs[id].into());
        match run.violation {
            Some(_) => Flow::Break(End::Found(inputs.clone())),
            None => Flow::Continue(run.values),
        }
    }

    /// Runs the trace, keeps `inputs` unless they do worse, and says if they do better.
    pub fn consider(&mut self, inputs: Inputs) -> Flow<bool> {
        let values = self.run(&inputs)?;
        let order = self.values.get(self.target).map(|best| values[self.target].cmp(best));
        let order = order.map(|order| if self.up { order } else { order.reverse() });
        if order.is_none_or(|order| order.is_ge()) {
            (self.best, self.values) = (inputs, values);
        }
        Flow::Continue(order.is_some_and(|order| order.is_gt()))
    }

    fn pursue(&mut self) -> Flow {
        self.consider(self.best.clone())?;
        moves::nudge(self)?;
        moves::steer_remainders(self)?;
        moves::climb(self)?;
        moves::nudge(self)?;
        moves::wander(self)
    }
}

pub(super) fn search(trace: &Trace, doubtful: Id, time: Duration) -> Option<Inputs> {
    let deadline = Instant::now() + time;
    let estimates = corner::estimates(trace);
    let magnitude = |id: Id| estimates[id][1].max(-estimates[id][0]);
    // The doubtful line may be harmless and a later one not.
    let later_steps = trace.steps().map(|(id, _)| id).filter(|&id| id > doubtful);
    let largest = later_steps.max_by(|&a, &b| magnitude(a).total_cmp(&magnitude(b)));
    let assertions = (doubtful + 1..estimates.len()).filter(|&id| asserted(trace, id).is_some());
    for line in [doubtful].into_iter().chain(largest).chain(assertions.take(MOST_ASSERTIONS)) {
        let target = asserted(trace, line).unwrap_or(line);
        let up_first = estimates[target][1] >= -estimates[target][0];
        for up in [up_first, !up_first] {
            let mut aim = Aim {
                trace,
                target,
                up,
                best: corner::corner(trace, &estimates, target, up),
                values: Vec::new(),
                runs_left: (WORK / (line + 1)).clamp(FEWEST_RUNS, MOST_RUNS),
                random: fastrand::Rng::with_seed(SEED + u64::from(up)),
                lines_to_run: line + 1,
                deadline,
            };
            if let Flow::Break(End::Found(inputs)) = aim.pursue() {
                return Some(inputs);
            }
        }
    }
    None
}

/// The value that line `id` asserts something of.
fn asserted(trace: &Trace, id: Id) -> Option<Id> {
    match trace.statement(id) {
        Statement::Assert(Claim::InRange(value, _)) => Some(*value),
        Statement::Assert(Claim::Congruent(value, ..) | Claim::Compare(value, ..)) => {
            value.variables().last()
        }
        _ => None,
    }
}
