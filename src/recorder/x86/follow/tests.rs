//! Every instruction that this processor has, on random operands, against the processor.
//!
//! An instruction runs twice, with the same plain operands and different data. Each time, what
//! the shadow predicts must be what the processor gave. What the shadow calls plain must be the
//! same both times, which also checks the decoder's lists of what is read and written.

use super::code::{self, Decoded};
use super::shadow::Shadow;
use super::{Follower, Halt, Tracee};
use crate::recorder::platform::instructions::{Place, REGISTER_BYTES, State, row_names};
use crate::recorder::platform::values::{Byte, Sort, Values};
use fastrand::Rng;
use iced_x86::{Code, ConditionCode, Decoder, FlowControl, Instruction, Mnemonic, Register};
use nix::sys::signal::Signal;
use nix::sys::wait::{WaitPidFlag, waitpid};
use nix::unistd::Pid;
use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;
use std::sync::atomic::AtomicU64;

const TRIALS: usize = 24;
/// rsp, rbp, rsi and rdi, which point into the scratch memory.
const POINTERS: std::ops::Range<usize> = 32..64;
const SCRATCH_BYTES: usize = 96;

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
    let mut forms = BTreeMap::<_, Vec<_>>::new();
    for (start, opcode) in starts.iter().flat_map(|s| (0..=255).map(move |opcode| (s, opcode))) {
        for register in 0..8 {
            // Two registers, [rsi], and for `lea` a base and an index.
            for other in [0xc0 | random.u8(..4), 0x06, if opcode == 0x8d { 0x44 } else { 0xc1 }] {
                let mut bytes = [start, &[opcode, register << 3 | other][..]].concat();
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
    !instruction.is_invalid()
        && instruction.flow_control() == FlowControl::Next
        && !instruction.is_privileged()
        && (is_at_a_pointer || instruction.mnemonic() == Lea)
        && !others.contains(&instruction.mnemonic())
}

#[derive(Clone, Copy, PartialEq)]
enum Filling {
    Plain,
    Mask(usize),
    Numbers(Sort, usize),
}

const FILLINGS: [Filling; 4] = [
    Filling::Numbers(Sort::F32, 4),
    Filling::Numbers(Sort::F64, 8),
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
        (sample, values.input(values.memory(), sort, bounds, sample))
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
        Filling::Numbers(Sort::Int, size) => {
            let (sample, input) = input(values, Sort::Int, 8 * size as u32);
            // Only its low bits are in the register.
            let word = values.offset(input, plain.i128(-1..=1) << (8 * size));
            (sample as u64, values.bytes(word, size))
        }
        Filling::Numbers(sort, size) => {
            let (sample, input) = input(values, sort, if size == 4 { 25 } else { 54 });
            let scale = [1.0, 0.5, 0.125, 4096.0][plain.usize(..4)];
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

    fn fill(&mut self, mut plain: Rng, mut data: Rng) {
        let Follower { machine, values, .. } = &mut self.follower;
        (*values, machine.shadow) = (Values::default(), Shadow::new());
        let usual = FILLINGS[plain.usize(..4)];
        let mut operand = |size: usize| {
            let filling = match plain.u8(..10) {
                0..2 => Filling::Plain,
                2 => Filling::Mask([4, 8][plain.usize(..2)]),
                3 => FILLINGS[plain.usize(..4)],
                _ => usual,
            };
            let lanes = std::iter::repeat_with(|| lane(values, filling, &mut plain, &mut data));
            lanes.flatten().take(size).collect::<Vec<_>>()
        };
        let mut registers = vec![(0, Byte::Plain); REGISTER_BYTES];
        for (start, size) in (0..4).map(|i| (8 * i, 8)).chain((0..8).map(|i| (128 + 32 * i, 32))) {
            registers[start..start + size].copy_from_slice(&operand(size));
        }
        let pointer = (self.scratch + 32).to_le_bytes();
        POINTERS.for_each(|i| registers[i].0 = pointer[i % 8]);
        let (actual, shadow): (Vec<_>, _) = registers.into_iter().unzip();
        machine.tracee.restore(&self.start.with_bytes(&actual)).ok().unwrap();
        machine.shadow.registers = shadow;
        let (actual, shadow): (Vec<_>, Vec<_>) = (0..3).flat_map(|_| operand(32)).unzip();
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
                Err(Halt::Signalled(_, Signal::SIGILL)) => return Ok(Some((Vec::new(), true))),
                Err(_) => return Ok(None),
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
                if !values.agrees(byte, actual) {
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
            self.fill(plain.clone(), random.fork());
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
    let mut bench = Bench { follower: Follower::new(tracee, &steps, usize::MAX), start, scratch };

    let mut random = Rng::with_seed(2008);
    let (mut faults, mut tested) = (BTreeMap::new(), BTreeSet::new());
    for (form, encodings) in forms(&mut random) {
        let decoded = Decoded::new(Decoder::new(64, &encodings[0], 0).decode());
        if !decoded.is_ordinary || decoded.objection.is_some() {
            continue;
        }
        let (wanted, mut modelled) = (if decoded.row.is_some() { TRIALS } else { 0 }, 0);
        for attempt in 0..8 * TRIALS {
            if modelled >= wanted && attempt >= 6 {
                break;
            }
            let bytes = &encodings[random.usize(..encodings.len())];
            match bench.trial(bytes, &mut random) {
                Ok(is_modelled) => modelled += usize::from(is_modelled),
                Err(fault) => {
                    let text = code::text(&Decoder::new(64, bytes, 0).decode());
                    faults.insert(form, format!("`{text}` {fault}"));
                }
            }
        }
        tested.extend(decoded.row.filter(|_| modelled > 0).map(|row| row.name));
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(faults.is_empty(), "{faults:#?}");
    let missed: Vec<_> = row_names().filter(|name| !tested.contains(name)).collect();
    assert!(missed.is_empty(), "these rows were never used: {missed:?}");
}
