//! Every run of the search passes through here: it keeps the budget, and turns a failing
//! run into a witness.

use super::circuit::Circuit;
use super::point::Point;
use super::witness::{Witness, is_user_assertion};
use super::{Confirm, Inputs};
use crate::interrupt;
use crate::numbers::IBig;
use crate::trace::{Id, Trace};
use std::collections::HashMap;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// How many candidates may be rejected that break a user's assertion, and how many others.
const MOST_REJECTED: usize = 12;
/// After how many failures at the same lines a candidate is put forward.
const OFFERED_AT: [usize; 5] = [1, 8, 64, 512, 4096];
/// What a run costs beside its nodes.
const RUN_COST: usize = 8;
const WORK_BETWEEN_CLOCKS: usize = 1 << 16;

/// Why a part of the search ended.
pub(super) enum End {
    Found(Box<Witness>),
    /// It has done the work that it was given.
    Spent,
    /// The whole search must stop.
    Stopped,
}

pub(super) type Flow<T = ()> = ControlFlow<End, T>;

pub(super) struct Judge<'a> {
    trace: &'a Trace,
    confirm: Option<&'a Confirm<'a>>,
    deadline: Instant,
    /// Counted in steps on hardware floats.
    pub work: usize,
    allowed: usize,
    /// How many runs failed, by their first and last failing line.
    failures: HashMap<[Id; 2], usize>,
    /// By whether they broke a user's assertion.
    rejected: [usize; 2],
}

impl<'a> Judge<'a> {
    pub fn new(trace: &'a Trace, time: Duration, confirm: Option<&'a Confirm<'a>>) -> Self {
        let (deadline, failures) = (Instant::now() + time, HashMap::new());
        Self { trace, confirm, deadline, work: 0, allowed: usize::MAX, failures, rejected: [0; 2] }
    }

    /// How many candidates the program did not confirm.
    pub fn rejected(&self) -> usize {
        if self.confirm.is_some() { self.rejected.iter().sum() } else { 0 }
    }

    pub fn has_seen_failure(&self) -> bool {
        !self.failures.is_empty()
    }

    /// Lets `part` do this much `work`. `None` if that was not enough.
    pub fn allowing<T>(
        &mut self,
        work: usize,
        part: impl FnOnce(&mut Self) -> Flow<T>,
    ) -> Flow<Option<T>> {
        let outer = self.allowed;
        self.allowed = outer.min(self.work.saturating_add(work));
        let flow = part(self);
        self.allowed = outer;
        match flow {
            Flow::Break(End::Spent) if self.work <= outer => Flow::Continue(None),
            flow => flow.map_continue(Some),
        }
    }

    pub fn charge(&mut self, work: usize) -> Flow {
        let is_clock_due = self.work % WORK_BETWEEN_CLOCKS + work >= WORK_BETWEEN_CLOCKS;
        self.work += work;
        if is_clock_due && (Instant::now() > self.deadline || interrupt::requested()) {
            return Flow::Break(End::Stopped);
        }
        if self.work > self.allowed { Flow::Break(End::Spent) } else { Flow::Continue(()) }
    }

    /// A failure ends the search if it is confirmed, whichever line it is at.
    pub fn run(&mut self, circuit: &Circuit, point: &mut Point) -> Flow {
        point.run(circuit);
        if let Some(slots) = point.failures.filter(|_| point.is_admissible()) {
            self.failed(circuit, point, slots.map(|slot| circuit.lines[slot]))?;
        }
        self.charge(point.cost + RUN_COST)
    }

    fn failed(&mut self, circuit: &Circuit, point: &Point, lines: [Id; 2]) -> Flow {
        let count = *self.failures.entry(lines).and_modify(|count| *count += 1).or_insert(1);
        let kind = usize::from(is_user_assertion(self.trace, lines[1]));
        let is_due = self.confirm.is_none() || OFFERED_AT.contains(&count);
        if !is_due || self.rejected[kind] == MOST_REJECTED {
            return Flow::Continue(());
        }
        let fills = [0, i128::MAX, i128::MIN];
        let Some(inputs) = fills.into_iter().find_map(|fill| self.completed(circuit, point, fill))
        else {
            return self.charge(fills.len() * self.trace.lines().len());
        };
        let start = Instant::now();
        let witness = match self.confirm {
            Some(confirm) => {
                let named = self.trace.inputs().map(|(id, _)| (self.trace.name(id), inputs[id]));
                confirm(&named.collect::<Vec<_>>())
            }
            None => Witness::replayed(self.trace, &inputs),
        };
        self.deadline += start.elapsed();
        self.rejected[kind] += usize::from(witness.is_none());
        witness.map_or(Flow::Continue(()), |witness| Flow::Break(End::Found(witness.into())))
    }

    /// All inputs of the trace: those that `circuit` lacks are as near to `fill` as they can be.
    fn completed(&self, circuit: &Circuit, point: &Point, fill: i128) -> Option<Inputs> {
        let mut inputs = vec![fill; self.trace.lines().len()];
        for (index, input) in circuit.inputs.iter().enumerate() {
            inputs[circuit.lines[input.slot]] = point.input(index);
        }
        for (id, _) in self.trace.inputs() {
            let range = self.trace.input_range(id, |id| inputs[id].into());
            let range = Some(range).filter(|range| range.lo <= range.hi)?;
            inputs[id] = IBig::from(inputs[id]).clamp(range.lo, range.hi).try_into().ok()?;
        }
        Some(inputs)
    }
}
