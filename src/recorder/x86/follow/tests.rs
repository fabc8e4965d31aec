//! Every instruction that this processor has, on random operands, against the processor.
//!
//! An instruction runs twice, with the same plain operands and different data. Each time, what
//! the shadow predicts must be what the processor gave. What the shadow calls plain must be the
//! same both times, which also checks the decoder's lists of what is read and written.

use super::code::{self, Decoded};
use super::shadow::Shadow;
use super::{Follower, Halt, Tracee};
use crate::recorder::platform::instructions::{
    MASKS_START, Place, REGISTER_BYTES, State, VECTORS_START, row_names,
};
use crate::recorder::platform::values::{Byte, Sort, Values};
use crate::recorder::tests::extensions::skipped;
use fastrand::Rng;
use iced_x86::{
    Code, ConditionCode, Decoder, EncodingKind, FlowControl, Instruction, InstructionInfoFactory,
    Mnemonic, Register,
};
use nix::sys::signal::Signal;
use nix::sys::wait::{WaitPidFlag, waitpid};
use nix::unistd::Pid;
use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;
use std::sync::atomic::AtomicU64;

/// How many times each form is modelled. AVX-512 has most of the forms, and each row has many.
const TRIALS: usize = 16;
const TRIALS_OF_AVX512: usize = 6;
/// rsp, rbp, rsi and rdi, which point into the scratch memory.
const POINTERS: std::ops::Range<usize> = 32..64;
const SCRATCH_BYTES: usize = 192;
/// This vector holds small plain numbers, as the indices of a gather.
const INDICES: u8 = 7;

/// Encodings of each form of each instruction, found by decoding every opcode.
fn forms(random: &mut Rng) -> BTreeMap<Code, Vec<Vec<u8>>> {
    let mut starts = Vec::new();
    for prefix in [&[][..], &[0x66], &[0xf2], &[0xf3]] {
        for rex in [&[][..], &[0x48]] {
            let maps = [&[][..], &[0x0f], &[0x0f, 0x38], &[0x0f, 0x3a]];
            starts.extend(maps.map(|map| [prefix, rex, map].concat()));
        }
    }
    for (map, rest) in (1..4).flat_map(|map| (0..16).map(move |rest| (map, rest))) {
        let vex =
            |third: u8| vec![0xc4, 0xe0 | map, rest << 4 & 0x80 | !third << 3 & 0x78 | rest & 7];
        starts.extend([vex(0), vex(2)]);
    }
    for (map, rest, length) in (1..4).flat_map(|m| (0..32).map(move |i| (m, i % 8, i / 8))) {
        // Random choices of a register past 15, a second source, zeroing, a broadcast or a rounding
        // mode, and a mask. Not every instruction takes each, so the first choice has only a mask
        // and the second nothing.
        for choice in [0x01, 0].into_iter().chain((0..6).map(|_| random.u8(..))) {
            let first = 0xf0 ^ choice >> 1 & 0x10 | map;
            let second = rest << 5 & 0x80 | 0x7c ^ choice >> 2 & 0x10 | rest & 3;
            starts.push(vec![0x62, first, second, choice & 0x93 | length << 5 | 0x08]);
        }
    }
    let mut forms = BTreeMap::<_, Vec<_>>::new();
    for (start, opcode) in starts.iter().flat_map(|s| (0..=255).map(move |opcode| (s, opcode))) {
        for register in 0..8 {
            // Two registers, [rsi], and for `lea` and gathers a base and an index.
            let third = match opcode {
                0x8d => &[0x44][..],
                0x90..0x94 | 0xa0..0xa4 => &[0x04, 0xc6 | INDICES << 3],
                _ => &[0xc1],
            };
            for other in [&[0xc0 | random.u8(..4)], &[0x06], third] {
                let mut bytes =
                    [start, &[opcode, register << 3 | other[0]][..], &other[1..]].concat();
                bytes.extend((0..8).map(|_| random.u8(..)));
                let instruction = Decoder::new(64, &bytes, 0).decode();
                bytes.truncate(instruction.len());
                if is_harmless(&instruction) {
                    forms.entry(instruction.code()).or_default().push(bytes);
                }
            }
        }
    }
    forms
}

fn is_harmless(instruction: &Instruction) -> bool {
    // These read or change state that the test does not set.
    use Mnemonic::*;
    let others = [Cpuid, Lsl, Monitorx, Mwaitx, Umwait, Tpause, Sgdt, Sidt, Sldt, Str, Smsw];
    // Any other address may fall outside the scratch memory, which alone is reset between runs.
    let is_at_a_pointer =
        instruction.memory_displacement64() == 0 && instruction.memory_index() == Register::None;
    let is_gather =
        instruction.is_vsib() && instruction.memory_index().number() == usize::from(INDICES);
    !instruction.is_invalid()
        && instruction.flow_control() == FlowControl::Next
        && !instruction.is_privileged()
        && (is_at_a_pointer || instruction.mnemonic() == Lea || is_gather)
        && !others.contains(&instruction.mnemonic())
}

#[derive(Clone, Copy, PartialEq)]
enum Filling {
    Plain,
    Mask(usize),
    Bits,
    /// Floats whose range fixes their exponent, or integers that look like those.
    Biased(Sort),
    Numbers(Sort, usize),
}

const FILLINGS: [Filling; 8] = [
    Filling::Numbers(Sort::F32, 4),
    Filling::Numbers(Sort::F64, 8),
    Filling::Biased(Sort::F64),
    Filling::Biased(Sort::Int),
    Filling::Numbers(Sort::Int, 1),
    Filling::Numbers(Sort::Int, 2),
    Filling::Numbers(Sort::Int, 4),
    Filling::Numbers(Sort::Int, 8),
];

/// Mostly small or at an edge, so that values tie, carry and overflow.
fn integer(random: &mut Rng, bits: u32) -> i128 {
    let half = 1 << (bits - 1);
    match random.u8(..4) {
        0 => random.i128(-2..=2),
        1 => [-half, half - 1][random.usize(..2)],
        2 => random.i128(-half..half) >> random.u32(..bits),
        _ => random.i128(-half..half),
    }
}

/// The bytes of one lane, and their shadow. `plain` decides all that is not data.
fn lane(values: &mut Values, filling: Filling, plain: &mut Rng, data: &mut Rng) -> Vec<(u8, Byte)> {
    let mut input = |values: &mut Values, sort, bits: u32| {
        let sample = integer(data, bits);
        let bounds = [-(1 << (bits - 1)), (1 << (bits - 1)) - 1];
        (sample, values.input(values.node_count(), sort, bounds, sample))
    };
    let (bits, shadow) = match filling {
        Filling::Plain => {
            let float = (plain.i32(-99..99) as f64 / 4.0).to_bits();
            let single = u64::from((plain.i32(-99..99) as f32 / 4.0).to_bits()) * 0x1_0000_0001;
            let choices =
                [float, single, 1 << 63, !(1 << 63), plain.u64(1..40), integer(plain, 64) as u64];
            (choices[plain.usize(..choices.len())], vec![Byte::Plain; 8])
        }
        Filling::Mask(size) => {
            let (sample, input) = input(values, Sort::Int, 8);
            let condition = values.is_negative(input);
            ((sample >> 64) as u64, values.mask(condition, size))
        }
        Filling::Bits => {
            let (sample, input) = input(values, Sort::Int, 8);
            let bits = values.bits(&[Byte::Part(input, 0)]);
            (sample as u64, values.packed(&bits))
        }
        Filling::Biased(sort) => {
            let (sample, input) = input(values, sort, 20);
            let bias: f64 = [1.5, -1.25][plain.usize(..2)] * 2_f64.powi(plain.i32(22..53));
            let (bits, sum) = if sort == Sort::Int {
                (bias.to_bits().wrapping_add(sample as u64), values.offset(input, bias.to_bits()))
            } else {
                let term = values.float(bias, sort);
                ((sample as f64 + bias).to_bits(), values.add(input, term))
            };
            (bits, values.bytes(sum, 8))
        }
        Filling::Numbers(Sort::Int, size) => {
            let (sample, input) = input(values, Sort::Int, 8 * size as u32);
            // Only its low bits are in the register.
            let word = values.offset(input, plain.i128(-1..=1) << (8 * size));
            (sample as u64, values.bytes(word, size))
        }
        Filling::Numbers(sort, size) => {
            let (sample, input) = input(values, sort, if size == 4 { 25 } else { 54 });
            let scale = [1.0, 0.5, -0.125, 4096.0, -1.0][plain.usize(..5)];
            let (factor, value) = (values.float(scale, sort), sample as f64 * scale);
            let product = values.mul(input, factor);
            let bits = if size == 4 { (value as f32).to_bits().into() } else { value.to_bits() };
            (bits, values.bytes(product, size))
        }
    };
    bits.to_le_bytes().into_iter().zip(shadow).collect()
}

struct Bench<'a> {
    follower: Follower<'a>,
    start: super::tracee::Registers,
    scratch: u64,
    /// What most operands hold. It tends to stay while the instruction is modelled on it.
    usual: Filling,
    /// Whether the processor lacks the latest instruction.
    is_absent: bool,
}

/// Each byte of the registers and the scratch memory, and each condition code, if it is plain.
type Plain = Vec<Option<u8>>;

impl Bench<'_> {
    fn places(&self) -> [Place; 3] {
        [
            Place::Register(0, 128),
            Place::Register(128, REGISTER_BYTES - 128),
            Place::Memory(self.scratch, SCRATCH_BYTES),
        ]
    }

    /// The registers that `code` names get numbers. The others get data that has no model.
    fn fill(&mut self, code: &[u8], mut plain: Rng, mut data: Rng) {
        let Follower { machine, values, .. } = &mut self.follower;
        (*values, machine.shadow) = (Values::default(), Shadow::new());
        let unknown = Byte::Unknown(values.unknown("is not an operand"));
        let mut registers: Vec<_> = (0..REGISTER_BYTES).map(|_| (data.u8(..), unknown)).collect();
        let mut operand = |size: usize, usual| {
            let filling = match plain.u8(..12) {
                0..2 => Filling::Plain,
                2 => Filling::Mask(1 << plain.u8(..4)),
                3 => FILLINGS[plain.usize(..FILLINGS.len())],
                _ => usual,
            };
            let lanes = std::iter::repeat_with(|| lane(values, filling, &mut plain, &mut data));
            lanes.flatten().take(size).collect::<Vec<_>>()
        };
        let (mut named, mut in_memory) = (vec![Register::RAX, Register::RCX, Register::RDX], 8);
        for instruction in Decoder::new(64, code, 0) {
            let mut factory = InstructionInfoFactory::new();
            named.extend(factory.info(&instruction).used_registers().iter().map(|r| r.register()));
            named.extend((0..instruction.op_count()).map(|i| instruction.op_register(i)));
            in_memory = if instruction.is_vsib() { 64 } else { instruction.memory_size().size() };
        }
        let mut sizes = BTreeMap::new();
        for place in named.into_iter().filter_map(Place::of) {
            let Place::Register(start, size) = place else { continue };
            sizes.insert(start & !7, size.max(8));
        }
        for (start, size) in sizes {
            let usual = if start < MASKS_START { self.usual } else { Filling::Bits };
            registers[start..start + size].copy_from_slice(&operand(size, usual));
        }
        let mut memory = vec![(0, Byte::Plain); SCRATCH_BYTES];
        memory[64..][..in_memory.clamp(8, 64)]
            .copy_from_slice(&operand(in_memory.clamp(8, 64), self.usual));
        let pointer = (self.scratch + 64).to_le_bytes();
        POINTERS.for_each(|i| registers[i] = (pointer[i % 8], Byte::Plain));
        let indices = registers[VECTORS_START + 64 * usize::from(INDICES)..][..64].iter_mut();
        for (i, byte) in indices.enumerate() {
            *byte = (if i % 8 == 0 { plain.u8(..8) } else { 0 }, Byte::Plain);
        }
        let (actual, shadow): (Vec<_>, _) = registers.into_iter().unzip();
        machine.tracee.restore(&self.start.with_bytes(&actual)).ok().unwrap();
        machine.shadow.registers = shadow;
        let (actual, shadow): (Vec<_>, Vec<_>) = memory.into_iter().unzip();
        machine.tracee.write(self.scratch, &actual).ok().unwrap();
        machine.shadow.set(Place::Memory(self.scratch, SCRATCH_BYTES), shadow);
    }

    /// Runs `code`, and checks the shadow. `None` if it is refused or crashes.
    fn run(&mut self, code: &[u8]) -> Result<Option<(Plain, bool)>, String> {
        let follower = &mut self.follower;
        let start = follower.machine.tracee.general.rip;
        follower.machine.tracee.write(start, code).ok().unwrap();
        follower.decoded.clear();
        let mut is_modelled = false;
        while follower.machine.tracee.general.rip < start + code.len() as u64 {
            let (before, address) =
                (follower.values.next_id(), follower.machine.tracee.general.rip);
            // Where there is a row, this will tell whether it was used.
            follower.has_read_data = follower.next().row.is_none();
            match follower.advance() {
                Ok(()) => {
                    is_modelled =
                        follower.has_read_data && !follower.values.has_unknown_since(before)
                }
                Err(Halt::Fault(_)) => return Err("differs from its model".into()),
                Err(halt) => {
                    self.is_absent = matches!(halt, Halt::Signalled(_, Signal::SIGILL));
                    return Ok(None);
                }
            }
            // One round of a repeated instruction is enough.
            if follower.machine.tracee.general.rip == address {
                break;
            }
        }
        let mut plain = Vec::new();
        for place in self.places() {
            let Follower { machine, values, .. } = &mut self.follower;
            let bytes = machine.shadow.get(place).into_iter().zip(machine.tracee.read(place));
            for (i, (byte, actual)) in bytes.enumerate() {
                // This also asks for the sign of each zero.
                let sign = values.is_top_of_float(byte).then(|| values.top_bit(&[byte]));
                let is_negative = sign.and_then(|sign| values.holds(sign));
                if !values.agrees(byte, actual) || is_negative == Some(actual < 0x80) {
                    return Err(format!("leaves a wrong shadow at byte {i} of {place:?}"));
                }
                plain.push((byte == Byte::Plain).then_some(actual));
            }
        }
        let (flags, values) = (self.follower.machine.flags(), &mut self.follower.values);
        for code in ConditionCode::values().skip(1) {
            let (condition, actual) = (flags.condition(values, code), flags.actually(code));
            if values.holds(condition) == Some(!actual) {
                return Err(format!("sets {code:?} wrongly"));
            }
            plain.push(values.constant(condition).map(|_| actual.into()));
        }
        Ok(Some((plain, is_modelled)))
    }

    /// Whether the instruction was modelled.
    fn trial(&mut self, instruction: &[u8], random: &mut Rng) -> Result<bool, String> {
        // Flags come from nothing, `cmp rax, rcx`, `add ecx, edx` or `ucomisd xmm0, xmm1`.
        let flags = [&[][..], &[0x48, 0x39, 0xc8], &[0x01, 0xd1], &[0x66, 0x0f, 0x2e, 0xc1]];
        let (code, plain) = ([flags[random.usize(..4)], instruction].concat(), random.fork());
        let mut run = || {
            self.fill(&code, plain.clone(), random.fork());
            self.run(&code)
        };
        let (Some((first, is_modelled)), Some((second, _))) = (run()?, run()?) else {
            return Ok(false);
        };
        let differ = |(a, b): (&Option<u8>, &Option<u8>)| a.is_some() && b.is_some() && a != b;
        match first.iter().zip(&second).position(differ) {
            Some(i) => Err(format!("lets data into byte {i}, which the shadow calls plain")),
            None => Ok(is_modelled),
        }
    }
}

#[test]
fn every_instruction_agrees_with_the_processor_or_is_refused() {
    let mut child = Command::new("sh").args(["-c", "kill -STOP $$"]).spawn().unwrap();
    let (pid, steps) = (Pid::from_raw(child.id() as i32), AtomicU64::new(0));
    waitpid(pid, Some(WaitPidFlag::WUNTRACED)).unwrap();
    let mut tracee = Tracee::seize(pid).unwrap();
    let _core = crate::recorder::platform::core::share_with(pid);
    // Otherwise the kernel might restart the system call.
    tracee.general.orig_rax = u64::MAX;
    let scratch = (tracee.register(Register::RSP).unwrap() - 1024) & !63;
    let start = tracee.save().ok().unwrap();
    let follower = Follower::new(tracee, &steps);
    let mut bench = Bench { follower, start, scratch, usual: FILLINGS[0], is_absent: false };

    let mut random = Rng::with_seed(2008);
    let (mut faults, mut tested, mut absent) = (BTreeMap::new(), BTreeSet::new(), BTreeSet::new());
    for (form, encodings) in forms(&mut random) {
        let decoded = Decoded::new(Decoder::new(64, &encodings[0], 0).decode());
        // Random bits make `ldmxcsr` crash. The programs of `paths.c` test it.
        let sets_status = decoded.row.is_some_and(|row| row.name == "ldmxcsr");
        if !decoded.is_ordinary || decoded.objection.is_some() || sets_status {
            continue;
        }
        let is_avx512 = decoded.instruction.encoding() == EncodingKind::EVEX;
        let trials = if is_avx512 { TRIALS_OF_AVX512 } else { TRIALS };
        let (wanted, mut modelled) = (if decoded.row.is_some() { trials } else { 0 }, 0);
        bench.is_absent = false;
        for attempt in 0..8 * TRIALS {
            if modelled >= wanted && attempt >= 3 || bench.is_absent {
                break;
            }
            let bytes = &encodings[random.usize(..encodings.len())];
            let outcome = bench.trial(bytes, &mut random);
            modelled += usize::from(outcome == Ok(true));
            if outcome != Ok(true) || random.u8(..3) == 0 {
                bench.usual = FILLINGS[random.usize(..FILLINGS.len())];
            }
            if let Err(fault) = outcome {
                let text = code::text(&Decoder::new(64, bytes, 0).decode());
                faults.insert(form, format!("`{text}` {fault}"));
            }
        }
        match decoded.row {
            Some(row) if bench.is_absent => _ = absent.insert((row.name, form.cpuid_features())),
            Some(row) if modelled > 0 => _ = tested.insert(row.name),
            // Only a move of a constant or of a segment has a row and can read no data.
            Some(row) if !["mov", "push"].contains(&row.name) => {
                faults.entry(form).or_insert("was never modelled".into());
            }
            _ => {}
        }
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(faults.is_empty(), "{faults:#?}");
    for extensions in absent.iter().map(|(_, extensions)| extensions).collect::<BTreeSet<_>>() {
        skipped(&format!("the rows that need {extensions:?}"));
    }
    tested.extend(absent.iter().map(|&(name, _)| name).chain(["ldmxcsr"]));
    let missed: Vec<_> = row_names().filter(|name| !tested.contains(name)).collect();
    assert!(missed.is_empty(), "these rows were never used: {missed:?}");
}
