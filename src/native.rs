//! The second line of defence for a recorded case: runs of the real program, at full speed.
//!
//! The program runs on corners of its inputs' ranges, on random inputs, and on inputs that take
//! each side of its branches. Every output must be the trace's. The recorder only suggests
//! inputs here, so this does not rest on the recorder being right.

use crate::case::Case;
use crate::numbers::Dyadic;
use crate::process::{Invocation, Limits};
use crate::recorder::{self, Failure, FailureKind, Recorded, Value};
use crate::trace::{Id, Trace};
use crate::{budget, counterexample};
use fastrand::Rng;
use std::collections::HashMap;
use std::time::{Duration, Instant};

/// How many corners and random inputs are run: fewer for a long trace, or a slow program.
const MOST_SAMPLES: usize = 24;
const FEWEST_SAMPLES: usize = 6;
const LINES_FOR_SAMPLES: usize = 200_000;
const TIME_FOR_SAMPLES: Duration = Duration::from_secs(1);
/// How many of the sides that no sample takes are searched for: fewer for a long trace.
const MOST_SEARCHES: usize = 32;
const FEWEST_SEARCHES: usize = 2;
const LINES_FOR_SEARCHES: usize = 200_000;
const TIME_FOR_A_SEARCH: Duration = Duration::from_millis(10);

const CAUSES: &str = "An input is used before obligen_begin, an output or its address is chosen \
    after obligen_end, or the program reads something that varies. If none of these is so, this \
    is a fault in obligen: please report it";

/// A value for each input, in order.
type Inputs = Vec<i128>;

/// Gives the number of runs, if all agree with `trace`, which was read from `recorded`.
pub(crate) fn compare(
    trace: &Trace,
    recorded: &Recorded,
    program: &Invocation,
    limits: Limits,
) -> Result<usize, Failure> {
    let started = Instant::now();
    let work = || {
        let mut runs = Runs::new(trace, recorded, program, limits)?;
        let count = (LINES_FOR_SAMPLES / runs.length).clamp(FEWEST_SAMPLES, MOST_SAMPLES);
        for (number, inputs) in samples(trace).take(count).enumerate() {
            if number < FEWEST_SAMPLES || started.elapsed() < TIME_FOR_SAMPLES {
                runs.run(inputs)?;
            }
        }
        runs.take_other_sides()?;
        Ok(runs.agreed.len())
    };
    budget::within(limits, started, work).map_err(Failure::from)?
}

/// The two extreme corners, and then in turn random inputs, corners, and inputs around zero.
fn samples(trace: &Trace) -> impl Iterator<Item = Inputs> {
    let end = |end| i128::try_from(end).expect("a cell has at most 64 bits");
    let ranges: Vec<_> =
        trace.inputs().map(|(_, range)| (end(&range.lo), end(&range.hi))).collect();
    let mut random = Rng::with_seed(1);
    (0..).map(move |number| {
        let value = |&(low, high): &(i128, i128)| match (number, number % 3) {
            (0, _) => high,
            (1, _) => low,
            (_, 2) => random.i128(low..=high),
            (_, 0) => [low, high][random.usize(..2)],
            _ => random.i128(-2..=2).clamp(low, high),
        };
        ranges.iter().map(value).collect()
    })
}

struct Runs<'a> {
    trace: &'a Trace,
    recorded: &'a Recorded,
    program: &'a Invocation,
    limits: Limits,
    /// The line of each output, and how many lines it takes to compute them all.
    outputs: Vec<Id>,
    length: usize,
    /// [`Recorded::sides`], and those of its lines that no run has made true.
    sides: Trace,
    untaken: Vec<Id>,
    agreed: Vec<Inputs>,
}

impl<'a> Runs<'a> {
    fn new(
        trace: &'a Trace,
        recorded: &'a Recorded,
        program: &'a Invocation,
        limits: Limits,
    ) -> Result<Self, Failure> {
        let lines: HashMap<_, _> = trace.steps().map(|(id, _)| (trace.name(id), id)).collect();
        let line = |name| lines.get(name).copied().expect("each output is a step");
        let outputs: Vec<_> = recorded.marks.output_names().map(line).collect();
        let length = outputs.iter().max().map_or(1, |last| last + 1);
        let sides = read(&recorded.sides)?;
        let is_side = |&id: &Id| sides.name(id).starts_with(recorder::SIDE);
        let untaken = sides.steps().map(|(id, _)| id).filter(is_side).collect();
        let agreed = Vec::new();
        Ok(Self { trace, recorded, program, limits, outputs, length, sides, untaken, agreed })
    }

    /// Has the search for failing inputs break the claim that a side is never taken.
    fn take_other_sides(&mut self) -> Result<(), Failure> {
        let count = LINES_FOR_SEARCHES / self.sides.lines().len();
        let steps = self.recorded.sides.trim_end().trim_end_matches("end");
        for number in 0..count.clamp(FEWEST_SEARCHES, MOST_SEARCHES) {
            if self.untaken.is_empty() {
                break;
            }
            let side = self.sides.name(self.untaken.remove(0));
            let never = read(&format!("{steps}assert {side} == 0\nend\n"))?;
            let (claim, case) = (never.lines().len() - 1, Case::of_trace(side, never));
            if let Ok(found) = counterexample::find(&case, claim, &[], TIME_FOR_A_SEARCH, None) {
                // The search leaves the other inputs at plain values, which could hide a fault.
                let others = samples(self.trace).nth(2 + 3 * number).unwrap_or_default();
                let input = |(&(_, value, matters), other): (&(String, _, _), _)| {
                    if matters { value } else { other }
                };
                self.run(found.inputs.iter().zip(others).map(input).collect())?;
            }
        }
        Ok(())
    }

    fn run(&mut self, inputs: Inputs) -> Result<(), Failure> {
        // Where a guard fails the trace says nothing, and no proof will be found.
        let expected = values(self.trace, self.length, &inputs);
        if expected.len() < self.length || self.agreed.contains(&inputs) {
            return Ok(());
        }
        let names = self.trace.inputs().map(|(id, _)| self.trace.name(id));
        let named: Vec<_> = names.zip(inputs.iter().copied()).collect();
        if let Some(difference) = self.difference(&named, &expected)? {
            let shown = recorder::list(&named, 20);
            return Err(Failure::unmodelled(format!(
                "the program differs from its trace: on the input {shown}, {difference}.\n{CAUSES}"
            )));
        }
        let taken = values(&self.sides, self.untaken.last().map_or(0, |last| last + 1), &inputs);
        self.untaken.retain(|&side| taken.get(side).is_none_or(Dyadic::is_zero));
        self.agreed.push(inputs);
        Ok(())
    }

    fn difference(
        &self,
        inputs: &[(&str, i128)],
        expected: &[Dyadic],
    ) -> Result<Option<String>, Failure> {
        let marks = match recorder::replay(self.program, inputs, self.limits) {
            Ok(marks) => marks,
            Err(failure)
                if matches!(failure.kind, FailureKind::ProgramFailed | FailureKind::Unmodelled) =>
            {
                return Ok(Some(failure.message));
            }
            Err(failure) => return Err(failure),
        };
        let mut outputs = marks.output_values().zip(&self.outputs);
        Ok(self.recorded.marks.difference(&marks).or_else(|| {
            outputs.find_map(|((name, actual), &line)| {
                let modelled = Value::Finite(expected[line].clone());
                (actual != modelled)
                    .then(|| format!("`{name}` is {actual}, and the trace gives {modelled}"))
            })
        }))
    }
}

fn read(text: &str) -> Result<Trace, Failure> {
    Trace::from_recording(text, None).map_err(|error| Failure::unmodelled(error.to_string()))
}

/// Of the first `count` lines, or as many as come before one that fails.
fn values(trace: &Trace, count: usize, inputs: &[i128]) -> Vec<Dyadic> {
    let mut inputs = inputs.iter();
    trace.run(count, |_| Dyadic::new(*inputs.next().expect("each input has a value"), 0)).values
}
