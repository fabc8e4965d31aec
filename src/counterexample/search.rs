//! The search for a failing input: which lines to aim at, and for how long.
//!
//! It goes in rounds. Each takes in more lines, and gives each line twice the work, so that
//! neither a harmless line nor a hard one keeps it from an easy failure elsewhere.

use super::attempt::{Attempt, Target, Way};
use super::circuit::Circuit;
use super::estimates::{self, Estimate};
use super::judge::{End, Flow, Judge};
use super::levers::Levers;
use super::point::Point;
use super::{Confirm, Miss, Witness, climbing, exhaustive, targets};
use crate::trace::{Id, Trace};
use fastrand::Rng;
use std::collections::HashSet;
use std::time::Duration;

const SEED: u64 = 0x0b11_6e17;
/// Work is counted in steps on hardware floats.
const WORK_A_SECOND: f64 = 30e6;
/// Up to this much work, trying every input comes first.
pub(super) const SMALL_BOX: usize = 2_000_000;
/// The rounds stop at this much work, or at this many runs of a long trace.
const MOST_WORK: usize = 40_000_000;
const RUNS_OF_A_LONG_TRACE: usize = 400;
/// In the first round.
const FIRST_RUNS: usize = 100;
const FIRST_LINES: usize = 4;
const FIRST_TARGETS: usize = 6;

pub(super) fn search(
    trace: &Trace,
    doubtful: Id,
    suspects: &[Id],
    time: Duration,
    confirm: Option<&Confirm>,
) -> Result<Witness, Miss> {
    let (circuit, mut judge) = (Circuit::of(trace), Judge::new(trace, time, confirm));
    let work = (time.as_secs_f64() * WORK_A_SECOND) as usize;
    let search = Search { circuit: &circuit, doubtful, suspects, random: Rng::with_seed(SEED) };
    let tried_all = match judge.allowing(work, |judge| search.run(judge, work)) {
        Flow::Break(End::Found(witness)) => return Ok(*witness),
        Flow::Break(_) => None,
        Flow::Continue(count) => count.flatten().filter(|_| !judge.has_seen_failure()),
    };
    Err(Miss { tried_all, rejected: judge.rejected() })
}

struct Search<'a> {
    circuit: &'a Circuit,
    doubtful: Id,
    suspects: &'a [Id],
    random: Rng,
}

impl Search<'_> {
    /// How many inputs there are, if it tried them all.
    fn run(mut self, judge: &mut Judge, work: usize) -> Flow<Option<u64>> {
        let (nodes, cost) = (&self.circuit.nodes, exhaustive::cost(self.circuit));
        if cost > SMALL_BOX {
            let for_rounds = MOST_WORK.max(RUNS_OF_A_LONG_TRACE * nodes.len()).min(cost / 4);
            judge.allowing(for_rounds, |judge| self.rounds(judge))?;
        }
        match cost <= work.saturating_sub(judge.work) {
            true => exhaustive::try_all(self.circuit, judge),
            false => Flow::Continue(None),
        }
    }

    fn rounds(&mut self, judge: &mut Judge) -> Flow {
        let estimates = estimates::estimates(self.circuit, judge, &mut self.random)?;
        let lines = targets::lines(self.circuit, &estimates, self.doubtful);
        let (mut exhausted, mut started) = (HashSet::new(), HashSet::new());
        for round in 0..32 {
            let runs = FIRST_RUNS << round;
            for (rank, &line) in lines.iter().take(FIRST_LINES << round).enumerate() {
                let slots = self.circuit.slots_of(line);
                if slots.is_empty() || exhausted.contains(&line) {
                    continue;
                }
                let (cone, kept) = self.circuit.cone(slots);
                judge.charge(16 * kept.len())?;
                let runs = FIRST_RUNS.max(runs / (rank + 1));
                if exhaustive::cost(&cone) <= FIRST_TARGETS * runs * kept.len() {
                    exhaustive::try_all(&cone, judge)?;
                    exhausted.insert(line);
                    continue;
                }
                let estimates: Vec<_> = kept.iter().map(|&slot| estimates[slot]).collect();
                let targets = targets::targets(&cone, &estimates, self.suspects);
                let plan =
                    (2..).zip(targets).take(FIRST_TARGETS * (round + 1)).map(|(i, target)| {
                        let is_first = started.insert((line, target));
                        (target, is_first, FIRST_RUNS.max(2 * runs / i))
                    });
                pursue_each(&cone, &estimates, plan, judge, &mut self.random)?;
            }
            // The estimates may be wrong about which lines are safe.
            let way = if self.random.bool() { Way::Up } else { Way::Down };
            let plan = [((self.random.usize(..estimates.len()), way), false, runs / 8)];
            pursue_each(self.circuit, &estimates, plan, judge, &mut self.random)?;
        }
        Flow::Continue(())
    }
}

/// The `plan` gives each target, whether it is new, and how many runs it gets.
fn pursue_each(
    circuit: &Circuit,
    estimates: &[Estimate],
    plan: impl IntoIterator<Item = (Target, bool, usize)>,
    judge: &mut Judge,
    random: &mut Rng,
) -> Flow {
    let (levers, mut point) = (Levers::of(circuit, estimates), Point::new(circuit));
    judge.run(circuit, &mut point)?;
    for (target, is_first, runs) in plan {
        judge.allowing(runs.saturating_mul(point.cost + 32), |judge| {
            let (now, best) = (point.clone(), point.clone());
            let mut attempt =
                Attempt { circuit, estimates, target, unit: None, judge, random, now, best };
            climbing::climb_toward_target(&mut attempt, &levers, is_first)
        })?;
    }
    Flow::Continue(())
}
