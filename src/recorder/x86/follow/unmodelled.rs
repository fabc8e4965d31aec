//! Instructions that read the data and have no row, or that might crash on other inputs.
//!
//! What such an instruction writes is unknown, which refuses the program only if it is used. A
//! refusal then lists them all, so that the user need not find them one run at a time.

use super::code::{self, Accesses, Decoded};
use super::{Follower, Halt};
use crate::recorder::platform::instructions::{Place, untested_extension};
use crate::recorder::platform::symbols::{Mapping, mappings};
use crate::recorder::platform::values::{Byte, Refusal};
use iced_x86::{CpuidFeature, FlowControl, Mnemonic};
use std::fs;
use std::path::Path;

/// How far past a refusal to look for more instructions that have no row.
const MAX_SURVEY_STEPS: usize = 200_000;

const MAY_CRASH: &str = "has a mask that depends on the inputs, and a lane that it may not \
    access; keep every lane inside the array";

impl Follower<'_> {
    pub(super) fn run_without_row(
        &mut self,
        decoded: &Decoded,
        accesses: &Accesses,
    ) -> Result<(), Halt> {
        let refusal = self.note_unmodelled(decoded);
        if !only_computes(decoded) {
            return Err(refusal.into());
        }
        // With other settings, an exception on floats is a trap.
        self.check_rounding()?;
        self.values.doubt_exceptions(u8::MAX);
        self.run_as_unknown(decoded, accesses, &refusal.reason)
    }

    /// After a refusal, follows the run on towards its end, only to note what has no row.
    pub(super) fn survey(&mut self) -> Result<(), Halt> {
        for _ in 0..if self.values.unmodelled.is_empty() { 0 } else { MAX_SURVEY_STEPS } {
            let decoded = self.next();
            let instruction = &decoded.instruction;
            self.values.address = instruction.ip();
            if code::is_end(instruction) || decoded.objection.is_some() {
                break;
            } else if instruction.mnemonic() == Mnemonic::Syscall {
                self.system_call()?;
                continue;
            }
            let accesses = self.accesses(&decoded)?;
            if !accesses.reads.iter().any(|&place| self.machine.shadow.holds_data(place)) {
                self.run_plain(&decoded, &accesses)?;
                continue;
            } else if decoded.row.is_none() && instruction.flow_control() == FlowControl::Next {
                self.note_unmodelled(&decoded);
            }
            self.run_as_unknown(&decoded, &accesses, "comes after a refusal")?;
            decoded.addressing.iter().for_each(|&at| self.machine.shadow.fill(at, Byte::Plain));
        }
        Ok(())
    }

    /// A lane that is masked off in this run may be accessed in another.
    pub(super) fn check_masked_memory(
        &self,
        decoded: &Decoded,
        accesses: &Accesses,
    ) -> Result<(), Halt> {
        if !decoded.mask.is_some_and(|mask| self.machine.shadow.holds_data(mask)) {
            return Ok(());
        }
        let mappings = mappings(self.machine.tracee.pid);
        let are_allowed = |places: &[Place], permission| {
            let allows =
                |at, m: &Mapping| m.range.contains(&at) && m.permissions.contains(permission);
            places.iter().all(|&place| {
                let Place::Memory(start, size) = place else { return true };
                let ends = [start, start.wrapping_add(size as u64 - 1)];
                ends.into_iter().all(|at| mappings.iter().any(|mapping| allows(at, mapping)))
            })
        };
        if are_allowed(&accesses.reads, 'r') && are_allowed(&accesses.writes, 'w') {
            return Ok(());
        }
        self.refuse(MAY_CRASH)
    }

    fn run_as_unknown(
        &mut self,
        decoded: &Decoded,
        accesses: &Accesses,
        reason: &str,
    ) -> Result<(), Halt> {
        self.execute(decoded, accesses)?;
        let (unknown, (set, doubtful)) = (self.values.unknown(reason), decoded.flags_set());
        let shadow = &mut self.machine.shadow;
        accesses.writes.iter().for_each(|&place| shadow.fill(place, Byte::Unknown(unknown)));
        shadow.flags.set_dependent(set, doubtful, None);
        Ok(())
    }

    fn note_unmodelled(&mut self, decoded: &Decoded) -> Refusal {
        let mnemonic = |at| self.decoded.get(&at).map(|own| own.instruction.mnemonic());
        let is_alike =
            |met: &&Refusal| mnemonic(met.address) == Some(decoded.instruction.mnemonic());
        if let Some(met) = self.values.unmodelled.iter().find(is_alike) {
            return self.values.refusal(&met.reason);
        }
        let refusal = self.values.refusal(&advice(decoded, self.is_in_library()));
        self.values.unmodelled.push(refusal.clone());
        refusal
    }

    fn is_in_library(&self) -> bool {
        let pid = self.machine.tracee.pid;
        let program = fs::read_link(format!("/proc/{pid}/exe")).unwrap_or_default();
        let holder = mappings(pid).into_iter().find(|m| m.range.contains(&self.values.address));
        holder.is_none_or(|mapping| Path::new(&mapping.path) != program)
    }
}

/// Whether it is sure to go on to the next instruction, and to change only what has a shadow.
/// That holds of arithmetic on vectors, and of the extensions for bits.
fn only_computes(decoded: &Decoded) -> bool {
    let instruction = &decoded.instruction;
    let mut registers = (0..instruction.op_count()).map(|i| instruction.op_register(i));
    let for_bits = [CpuidFeature::BMI1, CpuidFeature::BMI2, CpuidFeature::SSE4_2];
    decoded.is_ordinary
        && (registers.any(|register| register.is_vector_register() || register.is_k())
            || instruction.cpuid_features().iter().any(|own| for_bits.contains(own)))
}

/// Why the instruction is refused, and the way round that fits.
fn advice(decoded: &Decoded, is_in_library: bool) -> String {
    let instruction = &decoded.instruction;
    let name = format!("{:?}", instruction.mnemonic()).to_lowercase();
    let (cause, in_program) = match untested_extension(instruction) {
        _ if instruction.flow_control() != FlowControl::Next => (
            "jumps to an address that depends on the inputs".into(),
            "use `if` in place of a table, or build with -fno-jump-tables",
        ),
        _ if !decoded.is_ordinary => (
            "takes the data to x87, MMX or a control register, which have no model".into(),
            "use float or double, and not long double",
        ),
        Some(extension) => (
            format!("belongs to {extension:?}, which has no model"),
            "build without that extension, as with -march=x86-64-v4; but if the code picks its \
             kernel at run time, make it pick another",
        ),
        None if name.contains("rcp") || name.contains("rsqrt") => (
            "gives an estimate that differs between processors, and so has no model".into(),
            "divide instead, and build without -ffast-math",
        ),
        None => (
            "has no model, and reads data that depend on the inputs".into(),
            "compute that in another way, or move it out from between the marks",
        ),
    };
    let in_library = "it is in a library, so your compiler's flags do not help: if the library \
        picks its kernel at run time, make it pick another, as OPENBLAS_CORETYPE and \
        NPY_DISABLE_CPU_FEATURES do; or move the call out from between the marks";
    format!("{cause}; {}", if is_in_library { in_library } else { in_program })
}
