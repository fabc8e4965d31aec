//! Following a process from `obligen_begin` to `obligen_end`, one instruction at a time.
//!
//! The processor runs everything. A shadow says which bytes depend on the inputs. An instruction
//! that reads none of them only clears the shadow of what it writes. One that reads any must have
//! a row in the table, and what the row predicts is checked against what the processor did.

mod branch;
mod code;
mod functions;
mod meeting;
mod names;
#[cfg(test)]
mod planted;
mod shadow;
mod sides;
mod snapshot;
mod system;
#[cfg(test)]
mod tests;
mod tracee;
mod unmodelled;
mod verify;
mod watch;

pub use sides::Sides;
pub use system::shared_memory;
pub use tracee::{Tracee, Upset};
pub use watch::{Sight, Watch};

use super::calls::Calls;
use super::instructions::{Effect, Flags, Place, State};
use super::symbols::Symbols;
use super::values::{Byte, Refusal, Values};
use crate::budget;
use code::{Accesses, Decoded};
use iced_x86::{FlowControl, Mnemonic, Register};
use nix::sys::signal::Signal;
use shadow::Shadow;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

pub const MAX_STEPS: u64 = 50_000_000;

const DISAGREES: &str = "gave a result that differs from the recorder's model of it; this is a \
    fault in obligen, so please report it";

/// Why following stopped short.
pub enum Halt {
    /// On a side of a branch that this run does not take, these two only abandon that side.
    Refused(Refusal),
    Signalled(u64, Signal),
    /// The model is wrong.
    Fault(Refusal),
    Steps,
    Lost,
}

impl From<Refusal> for Halt {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

impl From<Upset> for Halt {
    fn from(_: Upset) -> Self {
        Self::Lost
    }
}

/// The process and its shadow.
pub struct Machine {
    pub tracee: Tracee,
    pub shadow: Shadow,
}

impl State for Machine {
    fn read(&mut self, place: Place) -> Vec<Byte> {
        let mut bytes = self.shadow.get(place);
        if bytes.contains(&Byte::Plain) {
            let plain = bytes.iter_mut().zip(self.tracee.read(place));
            plain
                .filter(|(byte, _)| **byte == Byte::Plain)
                .for_each(|(b, actual)| *b = Byte::Known(actual));
        }
        bytes
    }

    fn register(&self, register: Register) -> Option<u64> {
        self.tracee.register(register)
    }

    fn flags(&self) -> Flags {
        let mut flags = self.shadow.flags.clone();
        flags.actual = self.tracee.general.eflags;
        flags
    }
}

pub struct Follower<'a> {
    pub machine: Machine,
    pub values: Values,
    pub symbols: Symbols,
    pub calls: Calls,
    pub names: names::Names,
    pub sides: Sides,
    pub has_read_data: bool,
    decoded: foldhash::HashMap<u64, Rc<Decoded>>,
    /// Set while `free` or `realloc` runs.
    key_word: Option<functions::KeyWord>,
    branches: branch::Branches,
    /// What each side of a branch that is being run has overwritten.
    undo: Vec<snapshot::Contents>,
    /// Calls less returns, since the start.
    depth: i64,
    /// The address of the latest call.
    last_call: u64,
    steps: &'a AtomicU64,
}

impl<'a> Follower<'a> {
    pub fn new(tracee: Tracee, steps: &'a AtomicU64) -> Self {
        Self {
            symbols: Symbols::of(tracee.pid),
            names: names::Names::of(tracee.pid),
            sides: Sides::default(),
            machine: Machine { tracee, shadow: Shadow::new() },
            values: Values::default(),
            has_read_data: false,
            decoded: Default::default(),
            key_word: None,
            branches: branch::Branches::default(),
            undo: Vec::new(),
            calls: Calls::default(),
            depth: 0,
            last_call: 0,
            steps,
        }
    }

    /// The text of each instruction met so far.
    pub fn listing(&self) -> HashMap<u64, String> {
        self.decoded.iter().map(|(&at, decoded)| (at, code::text(&decoded.instruction))).collect()
    }

    pub fn run_to_end(&mut self) -> Result<(), Halt> {
        while !code::is_end(&self.next().instruction) {
            if let Err(halt) = self.advance() {
                if let Halt::Refused(_) = halt {
                    self.survey().ok();
                }
                return Err(halt);
            }
        }
        Ok(())
    }

    fn next(&mut self) -> Rc<Decoded> {
        let tracee = &mut self.machine.tracee;
        let address = tracee.general.rip;
        let decode = || Rc::new(Decoded::new(code::decode(tracee, address)));
        self.decoded.entry(address).or_insert_with(decode).clone()
    }

    fn refuse<T>(&self, reason: &str) -> Result<T, Halt> {
        Err(self.values.refusal(reason).into())
    }

    /// Follows one instruction, or a whole branch on the data, or a whole call that has a model.
    fn advance(&mut self) -> Result<(), Halt> {
        self.values.address = self.machine.tracee.general.rip;
        self.sides.note(&self.values);
        if self.follow_function()? { Ok(()) } else { self.follow_instruction() }
    }

    fn follow_instruction(&mut self) -> Result<(), Halt> {
        let decoded = self.next();
        let (instruction, shadow) = (&decoded.instruction, &self.machine.shadow);
        self.values.address = instruction.ip();
        self.calls.note(self.values.node_count());
        if let Some(objection) = decoded.objection {
            return self.refuse(objection);
        } else if shadow.written(instruction.ip()..instruction.next_ip()).next().is_some() {
            return self.refuse("was written after obligen_begin; generate code before it");
        } else if self.names.is_kernels(Place::Memory(instruction.ip(), 1)) {
            return self.refuse(system::ASKS_THE_KERNEL);
        } else if !decoded.is_ordinary && !self.values.path.is_empty() {
            return self.refuse(branch::CANNOT_BE_UNDONE);
        } else if let Some(&pointer) = decoded.addressing.iter().find(|&&r| shadow.holds_data(r)) {
            return self.branch_on_pointer(pointer);
        } else if instruction.mnemonic() == Mnemonic::Syscall {
            return self.system_call();
        }
        let accesses = self.accesses(&decoded)?;
        if accesses.reads.iter().any(|&place| self.names.is_kernels(place)) {
            return self.refuse(system::ASKS_THE_KERNEL);
        }
        let reads_data = self.uses_data(&decoded, &accesses);
        self.has_read_data |= reads_data;
        if !reads_data || self.only_tests_key(&decoded, &accesses) {
            self.run_plain(&decoded, &accesses)?;
        } else if instruction.is_jcc_short_or_near() {
            return self.branch(instruction);
        } else {
            self.run_modelled(&decoded, &accesses)?;
        }
        match instruction.flow_control() {
            FlowControl::Call | FlowControl::IndirectCall => {
                (self.last_call, self.depth) = (instruction.ip(), self.depth + 1);
                self.calls.enter(instruction.ip());
            }
            FlowControl::Return => self.leave_function(),
            _ => {}
        }
        Ok(())
    }

    fn uses_data(&self, decoded: &Decoded, accesses: &Accesses) -> bool {
        let shadow = &self.machine.shadow;
        decoded.instruction.rflags_read() & shadow.flags.dependent != 0
            || accesses.reads.iter().chain(&decoded.addressing).any(|&p| shadow.holds_data(p))
    }

    fn leave_function(&mut self) {
        self.depth -= 1;
        self.calls.leave();
    }

    fn accesses(&mut self, decoded: &Decoded) -> Result<Accesses, Refusal> {
        let accesses = decoded.accesses(&mut self.machine);
        accesses.ok_or_else(|| self.values.refusal("accesses memory in a way that has no model"))
    }

    fn run_plain(&mut self, decoded: &Decoded, accesses: &Accesses) -> Result<(), Halt> {
        let leaf = self.machine.tracee.general.rax as u32;
        self.execute(decoded, accesses)?;
        let shadow = &mut self.machine.shadow;
        accesses.writes.iter().for_each(|&place| shadow.fill(place, Byte::Plain));
        let (set, doubtful) = decoded.flags_set();
        shadow.flags.set_plain(set, doubtful);
        // The low byte of the control word says which exceptions the data have raised.
        let mnemonic = decoded.instruction.mnemonic();
        if self.has_read_data && matches!(mnemonic, Mnemonic::Stmxcsr | Mnemonic::Vstmxcsr) {
            let raised = self.values.exception_flags(self.machine.tracee.save()?.exceptions());
            accesses.writes.iter().for_each(|place| shadow.fill(place.resized(1), raised));
        }
        self.note_what_varies(decoded, accesses, leaf);
        Ok(())
    }

    fn run_modelled(&mut self, decoded: &Decoded, accesses: &Accesses) -> Result<(), Halt> {
        let instruction = &decoded.instruction;
        self.check_masked_memory(decoded, accesses)?;
        let Some(row) = decoded.row else { return self.run_without_row(decoded, accesses) };
        if row.computes_on_floats() {
            self.check_rounding()?;
        }
        let Effect { writes, flags } =
            row.effect(instruction, &mut self.machine, &mut self.values)?;
        self.execute_modelled(decoded, accesses, writes)?;
        let (set, doubtful) = decoded.flags_set();
        self.machine.shadow.flags.set_dependent(set, doubtful, flags);
        Ok(())
    }

    fn check_rounding(&mut self) -> Result<(), Halt> {
        if self.machine.tracee.has_default_rounding() {
            return Ok(());
        }
        self.refuse(
            "runs with a rounding mode, a flush to zero or a trap that is not the default; do \
             not call fesetround, and link without -ffast-math or -Ofast",
        )
    }

    fn count_step(&self) -> Result<(), Halt> {
        budget::poll();
        if self.steps.fetch_add(1, Ordering::Relaxed) >= MAX_STEPS {
            Err(Halt::Steps)
        } else {
            Ok(())
        }
    }

    /// Has the processor run the instruction.
    fn execute(&mut self, decoded: &Decoded, accesses: &Accesses) -> Result<(), Halt> {
        self.count_step()?;
        // A step costs far more than a jump, and a BLAS kernel is full of prefetches.
        if code::does_nothing(&decoded.instruction) {
            return Ok(self.machine.tracee.jump(decoded.instruction.next_ip())?);
        }
        accesses.writes.iter().for_each(|&place| self.remember(place));
        let count = self.machine.tracee.general.rcx;
        match self.machine.tracee.step() {
            Err(Upset::Signal(signal)) => {
                return Err(Halt::Signalled(decoded.instruction.ip(), signal));
            }
            other => other?,
        }
        // A page fault stops a gather between two lanes.
        if decoded.instruction.is_vsib()
            && self.machine.tracee.general.rip == decoded.instruction.ip()
        {
            return self.execute(decoded, accesses);
        }
        // Some hypervisors let a step run on, and what ran would not have been seen.
        let (instruction, after) = (&decoded.instruction, &self.machine.tracee.general);
        let ran_on = if code::is_repeated(instruction) {
            after.rcx != count.saturating_sub(1)
        } else {
            instruction.flow_control() == FlowControl::Next && after.rip != instruction.next_ip()
        };
        if ran_on {
            return self.refuse("could not be stepped alone on this machine; record on another");
        }
        Ok(())
    }
}
