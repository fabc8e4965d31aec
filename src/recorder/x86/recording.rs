//! A recording from start to finish: the inputs at `obligen_begin`, the outputs at `obligen_end`.

use super::calls::Calls;
use super::explain::Explainer;
use super::follow::{Follower, Halt, Sides, Tracee, shared_memory};
use super::instructions::{Place, State};
use super::misuse::{self, CHANGED, Memory};
use super::symbols::Symbols;
use super::values::{Id, Printer, Sort, Values, constant_of};
use crate::budget;
use crate::case::Subject;
use crate::marks::PLACEHOLDER;
use crate::process::{Limits, Stop};
use crate::recorder::cell::{Cell, Kind};
use crate::recorder::log::Marks;
use crate::recorder::{Failure, Purpose, Recorded, Request, replay, subject};
use std::collections::HashMap;
use std::path::Path;
use std::time::Duration;
use std::{panic, thread};

pub struct Recording {
    values: Values,
    inputs: Vec<Id>,
    has_read_data: bool,
    at_end: Memory,
    sides: Sides,
    subject: Subject,
    symbols: Symbols,
    calls: Calls,
    listing: HashMap<u64, String>,
}

impl Recording {
    /// Follows the process to `obligen_end`, and lets it go on.
    pub(in crate::recorder) fn make(
        mut follower: Follower,
        log: &Path,
        request: Request,
    ) -> Result<Self, Failure> {
        let (marks, time_to_begin) =
            (Marks::read(log)?.unwrap_or_default(), request.started.elapsed());
        check_alone(&follower.machine.tracee)?;
        let samples = samples(&marks);
        let inputs = fill_inputs(&mut follower, &marks, &samples)?;
        let ended = follower.run_to_end();
        let listing = follower.listing();
        let explainer = Explainer { symbols: &follower.symbols, listing: &listing };
        ended.map_err(|halt| match halt {
            Halt::Refused(refusal) => explainer.refuse(&refusal, &follower.values.unmodelled),
            other => explainer.failure(other),
        })?;

        let (at_end, has_read_data) = (written_memory(&mut follower), follower.has_read_data);
        let process = follower.machine.tracee.pid.as_raw();
        let mut subject = subject::of(process, &follower.names.visited, request.program, &marks)?;
        if request.purpose == Purpose::Proof {
            // A second run tells how many outputs to wait for. It may wait for this one's files.
            let time = request.limits.time.min(Duration::from_secs(10) + 4 * time_to_begin);
            let rehearsal = replay(request.program, &samples, Limits { time, ..request.limits });
            let count = rehearsal.ok().map(|marks| marks.outputs.len());
            subject.warnings.extend(misuse::watch_outputs(&mut follower, log, count, &at_end)?);
        }
        // If it is gone, the way that it ended is reported.
        follower.machine.tracee.release().ok();
        let Follower { values, sides, symbols, calls, .. } = follower;
        Ok(Self { values, inputs, has_read_data, at_end, sides, subject, symbols, calls, listing })
    }

    /// Prints the trace, given the marks that the program went on to make.
    pub(in crate::recorder) fn finish(
        self,
        marks: Marks,
        request: Request,
    ) -> Result<Recorded, Failure> {
        let Request { purpose, limits, started, .. } = request;
        let work = || budget::within(limits, started, || self.print_all(marks, purpose));
        let outcome = thread::scope(|scope| {
            let printing = super::deep_thread().spawn_scoped(scope, work).map_err(Stop::Io)?;
            printing.join().unwrap_or_else(|cause| panic::resume_unwind(cause))
        });
        outcome.map_err(Failure::of_recording)?
    }

    fn print_all(mut self, marks: Marks, purpose: Purpose) -> Result<Recorded, Failure> {
        let outputs =
            marks.outputs.iter().map(|cell| self.output(cell)).collect::<Result<Vec<_>, _>>()?;
        if !self.has_read_data && !outputs.iter().any(|output| self.inputs.contains(output)) {
            return Err(Failure::unmodelled(
                "no input is read; the code between obligen_begin and obligen_end \
                 must read the very cells that were marked, and not copies of them",
            ));
        }
        let trace = self.print(&marks, &outputs);
        let mut sides = String::new();
        if purpose == Purpose::Proof {
            self.values.kept.clear();
            let conditions = self.sides.conditions(&mut self.values);
            sides = self.print(&marks.with_sides(conditions.len()), &conditions);
        }
        Ok(Recorded { trace, sides, marks, subject: self.subject })
    }

    fn print(&self, marks: &Marks, outputs: &[Id]) -> String {
        let mut origins = self.calls.origins(&self.symbols);
        let printer = Printer {
            values: &self.values,
            marks,
            inputs: &self.inputs,
            outputs,
            place: &mut |node, address| origins.of(node, address),
            explain: &|refusal| self.explainer().refusal(refusal),
        };
        printer.trace()
    }

    fn explainer(&self) -> Explainer<'_> {
        Explainer { symbols: &self.symbols, listing: &self.listing }
    }

    fn output(&mut self, cell: &Cell) -> Result<Id, Failure> {
        let held = (cell.address..).take(cell.size).map(|at| self.at_end.get(&at).copied());
        let Some((actual, bytes)) = held.collect::<Option<(Vec<_>, Vec<_>)>>() else {
            return Err(cell.problem(
                "is not an input, and nothing wrote it between obligen_begin and obligen_end; \
                 mark the very cell that the code writes, and make it volatile if need be",
            ));
        };
        if actual != cell.bits.to_le_bytes()[..cell.size] {
            return Err(cell.problem(CHANGED));
        }
        self.values.address = 0;
        let (value, bits) = (self.values.read(&bytes, sort_of(cell)), 8 * cell.size as u32);
        let value = match cell.kind {
            Kind::Float => value,
            Kind::Signed => self.values.signed(value, bits),
            Kind::Unsigned => self.values.unsigned(value, bits),
        };
        match self.values.why_unknown(value) {
            Some(refusal) if refusal.address == 0 => Err(cell.problem(&refusal.reason)),
            Some(refusal) => Err(self.explainer().refuse(refusal, &self.values.unmodelled)),
            None => Ok(value),
        }
    }
}

fn written_memory(Follower { machine, .. }: &mut Follower) -> Memory {
    let mut memory = Memory::default();
    for block in machine.shadow.blocks().collect::<Vec<_>>() {
        let Place::Memory(start, _) = block else { continue };
        let bytes = machine.tracee.read(block).into_iter().zip(machine.read(block));
        memory.extend((start..).zip(bytes).filter(|(at, _)| machine.shadow.at(*at).is_some()));
    }
    memory
}

fn sort_of(cell: &Cell) -> Sort {
    if cell.kind == Kind::Float { Sort::float_of_size(cell.size) } else { Sort::Int }
}

/// Nothing else may change the memory of the process, nor see it at a second address.
fn check_alone(tracee: &Tracee) -> Result<(), Failure> {
    let threads = misuse::threads(tracee);
    if threads != 1 {
        return Err(Failure::unmodelled(format!(
            "the program has {threads} threads at obligen_begin, and the recorder can follow only \
             one; start no thread before obligen_end"
        )));
    }
    match shared_memory(tracee.pid) {
        Some(shared) => Err(Failure::unmodelled(format!(
            "the program has writable shared memory ({}) at obligen_begin, which the recorder \
             cannot watch; use private memory",
            shared.path
        ))),
        None => Ok(()),
    }
}

/// A value for each input in this run. They are varied, so that the processor checks the model.
fn samples(marks: &Marks) -> Vec<(&str, i128)> {
    let mut random = fastrand::Rng::with_seed(0);
    marks.inputs.iter().map(|(cell, range)| (&*cell.name, random.i128(range.clone()))).collect()
}

fn fill_inputs(
    follower: &mut Follower,
    marks: &Marks,
    samples: &[(&str, i128)],
) -> Result<Vec<Id>, Failure> {
    let mut inputs = Vec::new();
    for (index, ((cell, range), &(_, sample))) in marks.inputs.iter().zip(samples).enumerate() {
        let place = Place::Memory(cell.address, cell.size);
        let held = follower.machine.read(place);
        if follower.machine.shadow.holds_data(place) {
            return Err(cell.problem("overlaps an earlier input; mark each cell once"));
        } else if constant_of(&held) != Some(cell.cut(PLACEHOLDER)) {
            return Err(cell.problem(
                "was overwritten or freed before obligen_begin; mark it after the last write",
            ));
        }
        let bytes = &cell.encode(sample).to_le_bytes()[..cell.size];
        follower
            .machine
            .tracee
            .write(cell.address, bytes)
            .map_err(|_| cell.problem("cannot be written"))?;
        let input =
            follower.values.input(index, sort_of(cell), [*range.start(), *range.end()], sample);
        follower.machine.shadow.set(place, follower.values.bytes(input, cell.size));
        inputs.push(input);
    }
    Ok(inputs)
}
