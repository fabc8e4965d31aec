//! Decoding an instruction once, and listing what it reads and writes.

use super::tracee::Tracee;
use crate::marks::{AT_END, AT_OTHER_MARK};
use crate::recorder::platform::instructions::{Place, Row, State, meaning_of, scattered_lanes};
use iced_x86::{
    CpuidFeature, Decoder, DecoderOptions, Formatter, Instruction, InstructionInfoFactory,
    IntelFormatter, Mnemonic, OpAccess, OpKind, Register, UsedMemory,
};

pub struct Decoded {
    pub instruction: Instruction,
    pub row: Option<Row>,
    /// Why it cannot be followed even on plain data.
    pub objection: Option<&'static str>,
    /// Whether it uses no state but memory, the flags, and the registers that have a shadow.
    pub is_ordinary: bool,
    /// The registers that decide which memory it accesses.
    pub addressing: Vec<Place>,
    /// The register that decides which of its lanes it accesses.
    pub mask: Option<Place>,
    registers: Vec<(Place, OpAccess)>,
    memory: Vec<UsedMemory>,
}

/// What one execution reads and writes. What it may leave as it was counts as read.
#[derive(Default)]
pub struct Accesses {
    pub reads: Vec<Place>,
    pub writes: Vec<Place>,
}

pub fn decode(tracee: &mut Tracee, address: u64) -> Instruction {
    let bytes = tracee.read(Place::Memory(address, 15));
    Decoder::with_ip(64, &bytes, address, DecoderOptions::NONE).decode()
}

pub fn text(instruction: &Instruction) -> String {
    let (mut text, mut formatter) = (String::new(), IntelFormatter::new());
    let options = formatter.options_mut();
    options.set_space_after_operand_separator(true);
    // Absolute addresses may differ from run to run.
    options.set_rip_relative_addresses(true);
    if instruction.op0_kind() == OpKind::NearBranch64 {
        formatter.format_mnemonic(instruction, &mut text);
    } else {
        formatter.format(instruction, &mut text);
    }
    text
}

pub fn is_mark(instruction: &Instruction, displacement: u32) -> bool {
    instruction.mnemonic() == Mnemonic::Nop
        && instruction.memory_displacement64() == u64::from(displacement)
}

pub fn is_end(instruction: &Instruction) -> bool {
    is_mark(instruction, AT_END)
}

pub fn does_nothing(instruction: &Instruction) -> bool {
    use Mnemonic::*;
    matches!(instruction.mnemonic(), Prefetcht0 | Prefetcht1 | Prefetcht2 | Prefetchnta | Prefetchw)
}

impl Decoded {
    pub fn new(instruction: Instruction) -> Self {
        let mut factory = InstructionInfoFactory::new();
        let info = factory.info(&instruction);
        let is_access = |memory: &&UsedMemory| memory.access() != OpAccess::NoMemAccess;
        let memory: Vec<_> = info.used_memory().iter().filter(is_access).copied().collect();
        let used = info.used_registers().iter();
        let count = is_repeated(&instruction).then_some(Register::RCX);
        let addressing = memory.iter().flat_map(|m| [m.base(), m.index()]).chain(count);
        let has_shadow = |r: Register| Place::of(r).is_some() || r.is_segment_register();
        Self {
            row: meaning_of(&instruction),
            objection: objection(&instruction, &memory),
            is_ordinary: used.clone().all(|r| has_shadow(r.register()))
                && !has_hidden_state(&instruction),
            addressing: addressing.filter_map(Place::of).collect(),
            mask: mask_of(&instruction).filter(|_| !memory.is_empty()),
            registers: used.filter_map(|r| Some((Place::of(r.register())?, r.access()))).collect(),
            instruction,
            memory,
        }
    }

    pub fn accesses(&self, state: &mut dyn State) -> Option<Accesses> {
        let (instruction, mut accesses) = (&self.instruction, Accesses::default());
        // A string instruction makes one round a step, and none if its count is zero.
        if is_repeated(instruction) && state.register(Register::RCX) == Some(0) {
            return Some(accesses);
        }
        let locate = |memory: &UsedMemory| {
            let address = memory.virtual_address(0, |register, _, _| state.register(register))?;
            let (size, access) = match memory.access() {
                OpAccess::CondWrite if is_repeated(instruction) => {
                    (instruction.memory_size(), OpAccess::Write)
                }
                access if is_repeated(instruction) => (instruction.memory_size(), access),
                OpAccess::Write
                    if self.mask.is_some() || instruction.mnemonic() == Mnemonic::Maskmovq =>
                {
                    (memory.memory_size(), OpAccess::CondWrite)
                }
                access => (memory.memory_size(), access),
            };
            Some((Place::Memory(address, size.size()), access))
        };
        let memory: Vec<_> = if instruction.is_vsib() {
            let is_store = instruction.op0_kind() == OpKind::Memory;
            let access = if is_store { OpAccess::CondWrite } else { OpAccess::CondRead };
            scattered_lanes(instruction, state)?.into_iter().map(|lane| (lane, access)).collect()
        } else {
            self.memory.iter().map(locate).collect::<Option<_>>()?
        };
        for (place, access) in self.registers.iter().copied().chain(memory) {
            // Where there is no shadow stack, reading its pointer does nothing.
            let is_idle = matches!(instruction.mnemonic(), Mnemonic::Rdsspd | Mnemonic::Rdsspq);
            if access != OpAccess::Write || is_idle {
                accesses.reads.push(place);
            }
            if !matches!(access, OpAccess::Read | OpAccess::CondRead) {
                accesses.writes.push(place);
            }
        }
        Some(accesses)
    }

    /// The flags that it surely sets, and those that it may set or leave undefined.
    pub fn flags_set(&self) -> (u32, u32) {
        let instruction = &self.instruction;
        let (modified, undefined) = (instruction.rflags_modified(), instruction.rflags_undefined());
        use Mnemonic::*;
        let is_shift =
            [Shl, Sal, Shr, Sar, Rol, Ror, Rcl, Rcr, Shld, Shrd].contains(&instruction.mnemonic());
        // A count of zero leaves the flags alone.
        let has_count = is_repeated(instruction)
            || is_shift && instruction.op_kind(instruction.op_count() - 1) == OpKind::Register;
        if has_count { (0, modified) } else { (modified & !undefined, undefined) }
    }
}

pub fn is_repeated(instruction: &Instruction) -> bool {
    instruction.is_string_instruction()
        && (instruction.has_rep_prefix() || instruction.has_repne_prefix())
}

fn mask_of(instruction: &Instruction) -> Option<Place> {
    use Mnemonic::*;
    Place::of(match instruction.mnemonic() {
        Maskmovdqu | Vmaskmovdqu => instruction.op2_register(),
        Vmaskmovps | Vmaskmovpd | Vpmaskmovd | Vpmaskmovq => instruction.op1_register(),
        _ if instruction.is_vsib() && instruction.op_count() == 3 => instruction.op2_register(),
        _ => instruction.op_mask(),
    })
}

fn has_hidden_state(instruction: &Instruction) -> bool {
    use {CpuidFeature::*, Mnemonic::*};
    let mnemonics = [Syscall, Std, Cld, Popf, Popfq, Wrfsbase, Wrgsbase, Wrpkru];
    let is_foreign = |feature: &CpuidFeature| [FPU, FPU287, FPU387, MMX].contains(feature);
    mnemonics.contains(&instruction.mnemonic())
        || instruction.cpuid_features().iter().any(is_foreign)
        || instruction.op0_register().is_segment_register()
}

fn objection(instruction: &Instruction, memory: &[UsedMemory]) -> Option<&'static str> {
    use Mnemonic::*;
    let is_unsized = |memory: &UsedMemory| memory.memory_size().size() == 0;
    let is_bit_string =
        instruction.op0_kind() == OpKind::Memory && instruction.op1_kind() == OpKind::Register;
    Some(match instruction.mnemonic() {
        Nop if is_mark(instruction, AT_OTHER_MARK) => {
            "is a mark between obligen_begin and obligen_end; call obligen_begin once, mark \
             inputs before it, and mark outputs and claims after obligen_end"
        }
        Int | Int1 | Int3 | Sysenter | Xbegin | Clzero | Enter | Iretq | Retf | INVALID => {
            "has no model"
        }
        // These prefetch, and only the Xeon Phi has them.
        _ if instruction.is_vsib() && instruction.op_count() < 2 => "has no model",
        Bt | Bts | Btr | Btc if is_bit_string => "accesses a string of bits, which has no model",
        _ if instruction.is_save_restore_instruction()
            || !instruction.is_string_instruction() && memory.iter().any(is_unsized) =>
        {
            "saves or restores every register, which has no model; load libraries before \
             obligen_begin"
        }
        _ => return None,
    })
}
