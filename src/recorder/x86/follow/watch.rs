//! Watching the harness outside `begin` and `end`, where it should leave its cells alone.
//!
//! The harness's own code is stepped. The marks, and the C library's functions for text and
//! allocation, run at full speed. Nothing here is refused: where the harness cannot be watched,
//! the watch ends, and only the native runs can then find a misuse.

use super::code::{self, Accesses};
use super::names::Named;
use super::{Follower, Halt, Upset};
use crate::marks::{AT_BEGIN, AT_END, AT_OTHER_MARK};
use crate::recorder::platform::instructions::{Place, State};
use crate::recorder::platform::values::Byte;
use iced_x86::Mnemonic;
use iced_x86::Register::{R8, R9, RCX, RDI, RDX, RSI};
use nix::libc;
use nix::sys::signal::Signal;

/// The displacement of the `nop` that starts a mark of `obligen.py`. `SIGURG` ends that mark.
const AT_SCRIPT_MARK: u32 = AT_END + 3;
/// Some seconds of stepping.
const MAX_WATCHED_STEPS: u64 = 50_000;
/// How much of the stack a function that ran at full speed may have used.
const SCRATCH_STACK: u64 = 1 << 16;

const LOST_SIGHT: &str = "cannot be watched";

#[derive(Default)]
pub struct Watch {
    calls: Vec<Call>,
    steps: u64,
}

impl Watch {
    /// The address of the outermost call under way, which is in the harness's own code.
    pub fn first_call(&self) -> Option<u64> {
        self.calls.first().map(|call| call.address)
    }
}

struct Call {
    address: u64,
    /// Where its return address is kept.
    slot: u64,
    /// The value in this run of each argument that depends on the inputs.
    chosen: Vec<u64>,
}

pub enum Sight {
    /// `obligen_begin` is about to run.
    Begin,
    /// A mark has run, and the inputs chose these of its arguments.
    Mark(Vec<u64>),
    /// The next instruction makes these accesses, and reads or overwrites the data.
    Data(Accesses),
}

impl Follower<'_> {
    /// Runs on to the next thing of note.
    pub fn watch(&mut self, watch: &mut Watch) -> Result<Sight, Halt> {
        loop {
            let (decoded, stack) = (self.next(), self.machine.tracee.general.rsp);
            let instruction = &decoded.instruction;
            let is_at = |displacement| code::is_mark(instruction, displacement);
            self.values.address = instruction.ip();
            watch.calls.retain(|call| call.slot >= stack);
            watch.steps += 1;
            if is_at(AT_BEGIN) {
                return Ok(Sight::Begin);
            } else if watch.steps > MAX_WATCHED_STEPS {
                return self.refuse(LOST_SIGHT);
            } else if is_at(AT_SCRIPT_MARK) {
                self.run_script_mark()?;
                return Ok(Sight::Mark(Vec::new()));
            } else if is_at(AT_OTHER_MARK) {
                // There is no call if an earlier release's mark was inlined.
                let Some(call) = watch.calls.pop() else { return self.refuse(LOST_SIGHT) };
                self.run_freely(call.slot)?;
                return Ok(Sight::Mark(call.chosen));
            } else if let Some(Named::Chore | Named::Free | Named::Clock(_)) =
                self.function_here(true)?
            {
                self.run_freely(stack)?;
                continue;
            } else if instruction.mnemonic() == Mnemonic::Syscall && self.starts_others() {
                return self.refuse(LOST_SIGHT);
            }

            let accesses = self.accesses(&decoded).unwrap_or_default();
            self.forget_stale(&accesses.reads);
            let overwrites = |&place: &Place| {
                matches!(place, Place::Memory(..)) && self.machine.shadow.holds_data(place)
            };
            if self.uses_data(&decoded, &accesses) || accesses.writes.iter().any(overwrites) {
                return Ok(Sight::Data(accesses));
            }
            self.step_watched(watch, &accesses)?;
        }
    }

    /// Follows an instruction that was seen to touch the data, as it would be between the marks.
    pub fn follow_watched(&mut self, watch: &mut Watch, accesses: &Accesses) -> Result<(), Halt> {
        let decoded = self.next();
        if self.uses_data(&decoded, accesses) {
            self.advance()
        } else {
            self.step_watched(watch, accesses)
        }
    }

    fn step_watched(&mut self, watch: &mut Watch, accesses: &Accesses) -> Result<(), Halt> {
        let decoded = self.next();
        self.run_plain(&decoded, accesses)?;
        if decoded.instruction.is_call_near() || decoded.instruction.is_call_near_indirect() {
            let (tracee, shadow) = (&self.machine.tracee, &self.machine.shadow);
            let arguments = [RDI, RSI, RDX, RCX, R8, R9].into_iter();
            let chosen = arguments.filter(|&r| Place::of(r).is_some_and(|p| shadow.holds_data(p)));
            let chosen = chosen.filter_map(|register| tracee.register(register)).collect();
            watch.calls.push(Call {
                address: decoded.instruction.ip(),
                slot: tracee.general.rsp,
                chosen,
            });
        }
        Ok(())
    }

    fn starts_others(&self) -> bool {
        use libc::{SYS_clone, SYS_clone3, SYS_execve, SYS_fork, SYS_vfork};
        let number = self.machine.tracee.general.rax as i64;
        [SYS_clone, SYS_clone3, SYS_fork, SYS_vfork, SYS_execve].contains(&number)
    }

    /// Code that ran at full speed may have written over data that the program had freed.
    fn forget_stale(&mut self, places: &[Place]) {
        let words = |&place: &Place| match place {
            Place::Memory(start, size) if self.machine.shadow.holds_data(place) => (0..size)
                .step_by(8)
                .map(|offset| Place::Memory(start + offset as u64, 8.min(size - offset)))
                .collect(),
            _ => Vec::new(),
        };
        for word in places.iter().flat_map(words).collect::<Vec<_>>() {
            let mut bytes = self.machine.read(word).into_iter().zip(self.machine.tracee.read(word));
            if !bytes.all(|(byte, actual)| self.values.agrees(byte, actual)) {
                self.machine.shadow.fill(word, Byte::Plain);
            }
        }
    }

    fn run_freely(&mut self, slot: u64) -> Result<(), Halt> {
        self.run_until_return(slot)?;
        self.fill_scratch_registers(Byte::Plain);
        self.machine.shadow.forget(slot.saturating_sub(SCRATCH_STACK)..slot);
        Ok(())
    }

    fn run_script_mark(&mut self) -> Result<(), Halt> {
        match self.machine.tracee.run() {
            Err(Upset::Signal(Signal::SIGURG)) => {}
            other => return Err(self.upset(other)),
        }
        let stack = self.machine.tracee.general.rsp;
        self.fill_scratch_registers(Byte::Plain);
        self.machine.shadow.registers.fill(Byte::Plain);
        self.machine.shadow.forget(stack - SCRATCH_STACK..stack + SCRATCH_STACK);
        Ok(())
    }

    /// Runs a function at full speed, given where its return address is kept. That address is
    /// replaced by zero for the while, so that the return crashes, and stops the process.
    pub(super) fn run_until_return(&mut self, slot: u64) -> Result<(), Halt> {
        let tracee = &mut self.machine.tracee;
        let kept = <[u8; 8]>::try_from(tracee.read(Place::Memory(slot, 8))).or(Err(Halt::Lost))?;
        tracee.write(slot, &[0; 8])?;
        let mut stop = tracee.run();
        // The first input's mark in each source file asks to be watched.
        while let Err(Upset::Signal(Signal::SIGSTOP)) = stop {
            stop = tracee.run();
        }
        tracee.write(slot, &kept)?;
        if (tracee.general.rip, tracee.general.rsp) == (0, slot + 8) {
            return Ok(tracee.jump(u64::from_le_bytes(kept))?);
        }
        Err(self.upset(stop))
    }

    fn upset(&self, stop: Result<(), Upset>) -> Halt {
        match stop {
            Ok(()) => Halt::Signalled(self.values.address, Signal::SIGTRAP),
            Err(Upset::Signal(signal)) => Halt::Signalled(self.values.address, signal),
            Err(Upset::Lost) => Halt::Lost,
        }
    }
}
