//! A recording from start to finish: the inputs at `obligen_begin`, the outputs at `obligen_end`.

use super::follow::{Follower, Halt, MAX_STEPS, Tracee};
use super::instructions::{Place, State};
use super::symbols::{self, Symbols};
use super::values::{Byte, Id, Printer, Refusal, Sort, Values, constant_of};
use crate::budget;
use crate::marks::PLACEHOLDER;
use crate::process::{Limits, Stop};
use crate::recorder::cell::{Cell, Kind};
use crate::recorder::log::Marks;
use crate::recorder::{Failure, FailureKind};
use std::collections::HashMap;
use std::sync::atomic::AtomicU64;
use std::time::Instant;
use std::{fs, panic, thread};

pub struct Recording {
    values: Values,
    inputs: Vec<Id>,
    has_read_data: bool,
    /// Each byte of memory that was an input or was written, as it was at `obligen_end`.
    memory: HashMap<u64, (u8, Byte)>,
    symbols: Symbols,
    listing: HashMap<u64, String>,
}

impl Recording {
    /// Follows the process to `obligen_end`, and lets it go on.
    pub fn make(
        tracee: Tracee,
        marks: &Marks,
        steps: &AtomicU64,
        memory_mib: u64,
    ) -> Result<Self, Failure> {
        check_alone(&tracee)?;
        let mut follower =
            Follower::new(tracee, steps, (memory_mib as usize).saturating_mul(1 << 20));
        let inputs = fill_inputs(&mut follower, marks)?;
        let ended = follower.run_to_end();
        let listing = follower.listing();
        let Follower { mut machine, values, symbols, has_read_data, .. } = follower;
        let mut recording =
            Self { values, inputs, has_read_data, memory: HashMap::new(), symbols, listing };
        ended.map_err(|halt| recording.failure(halt, memory_mib))?;
        for block in machine.shadow.blocks().collect::<Vec<_>>() {
            let Place::Memory(start, _) = block else { continue };
            let bytes = machine.tracee.read(block).into_iter().zip(machine.read(block));
            let written = (start..).zip(bytes).filter(|(at, _)| machine.shadow.at(*at).is_some());
            recording.memory.extend(written);
        }
        machine.tracee.release().map_err(|lost| recording.failure(lost.into(), memory_mib))?;
        Ok(recording)
    }

    /// The trace, given the marks that the program went on to make.
    pub fn trace(self, marks: &Marks, limits: Limits, started: Instant) -> Result<String, Failure> {
        let print = || budget::within(limits, started, || self.print(marks));
        thread::scope(|scope| {
            let printing = super::deep_thread().spawn_scoped(scope, print);
            let printed = printing
                .map_err(Stop::Io)?
                .join()
                .unwrap_or_else(|cause| panic::resume_unwind(cause));
            printed.map_err(Failure::of_recording)?
        })
    }

    fn print(mut self, marks: &Marks) -> Result<String, Failure> {
        let outputs =
            marks.outputs.iter().map(|cell| self.output(cell)).collect::<Result<Vec<_>, _>>()?;
        if !self.has_read_data && !outputs.iter().any(|output| self.inputs.contains(output)) {
            return Err(Failure::unmodelled(
                "no input is read; the code between obligen_begin and obligen_end \
                 must read the very cells that were marked, and not copies of them",
            ));
        }
        let mut places = HashMap::new();
        let printer = Printer {
            values: &self.values,
            marks,
            inputs: &self.inputs,
            outputs: &outputs,
            place: &mut |at| places.entry(at).or_insert_with(|| self.symbols.place(at)).clone(),
            explain: &|refusal| self.explain(refusal),
        };
        Ok(printer.trace())
    }

    fn output(&mut self, cell: &Cell) -> Result<Id, Failure> {
        let held = (cell.address..).take(cell.size).map(|at| self.memory.get(&at).copied());
        let Some((actual, bytes)) = held.collect::<Option<(Vec<_>, Vec<_>)>>() else {
            return Err(cell.problem(
                "is not an input, and nothing wrote it between obligen_begin and obligen_end; \
                 mark the very cell that the code writes, and make it volatile if need be",
            ));
        };
        if actual != cell.bits.to_le_bytes()[..cell.size] {
            return Err(cell.problem(
                "changed after obligen_end; mark it first, or move that code before obligen_end",
            ));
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
            Some(refusal) => Err(Failure::unmodelled(self.explain(refusal))),
            None => Ok(value),
        }
    }

    fn explain(&self, Refusal { address, reason }: &Refusal) -> String {
        match self.listing.get(address) {
            Some(text) => format!("{}: `{text}` {reason}", self.symbols.place(*address)),
            None => format!("an output {reason}"),
        }
    }

    fn failure(&self, halt: Halt, memory_mib: u64) -> Failure {
        match halt {
            Halt::Refused(refusal) | Halt::Fault(refusal) => {
                Failure::unmodelled(self.explain(&refusal))
            }
            Halt::Signalled(address, signal) => {
                let place = self.symbols.place(address);
                Failure::new(
                    FailureKind::ProgramFailed,
                    format!("{place}: the program crashed or was stopped by {signal}"),
                )
            }
            Halt::Steps => Failure::unmodelled(format!(
                "the marked code runs more than {MAX_STEPS} instructions; use smaller sizes"
            )),
            Halt::Memory => Failure::new(
                FailureKind::Memory,
                format!("recording passed the memory limit of {memory_mib} MiB; raise --memory"),
            ),
            Halt::Lost => Failure::new(
                FailureKind::ProgramFailed,
                "the program was killed while it was recorded",
            ),
        }
    }
}

fn sort_of(cell: &Cell) -> Sort {
    if cell.kind == Kind::Float { Sort::float_of_size(cell.size) } else { Sort::Int }
}

/// Nothing else may change the memory of the process, nor see it at a second address.
fn check_alone(tracee: &Tracee) -> Result<(), Failure> {
    let tasks = format!("/proc/{}/task", tracee.pid);
    let threads = fs::read_dir(&tasks).map_or(0, Iterator::count);
    if threads != 1 {
        return Err(Failure::unmodelled(format!(
            "the program has {threads} threads at obligen_begin, and the recorder can follow only \
             one; start no thread before obligen_end"
        )));
    }
    let is_shared =
        |m: &symbols::Mapping| m.permissions.contains('w') && m.permissions.contains('s');
    match symbols::mappings(tracee.pid).into_iter().find(is_shared) {
        Some(shared) => Err(Failure::unmodelled(format!(
            "the program has writable shared memory ({}) at obligen_begin, which the recorder \
             cannot watch; use private memory",
            shared.path
        ))),
        None => Ok(()),
    }
}

/// Gives each input a value for this run. They are varied, so that the processor checks the model.
fn fill_inputs(follower: &mut Follower, marks: &Marks) -> Result<Vec<Id>, Failure> {
    let mut random = fastrand::Rng::with_seed(0);
    let mut inputs = Vec::new();
    for (index, (cell, range)) in marks.inputs.iter().enumerate() {
        let place = Place::Memory(cell.address, cell.size);
        let held = follower.machine.read(place);
        if follower.machine.shadow.holds_data(place) {
            return Err(cell.problem("overlaps an earlier input; mark each cell once"));
        } else if constant_of(&held) != Some(cell.cut(PLACEHOLDER)) {
            return Err(cell.problem(
                "was overwritten or freed before obligen_begin; mark it after the last write",
            ));
        }
        let sample = random.i128(range.clone());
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
