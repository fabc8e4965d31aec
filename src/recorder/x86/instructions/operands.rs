//! Reading an instruction's operands as bytes, and collecting what it writes.

use super::{Flags, Row, Type, View, flags};
use crate::recorder::platform::values::{Byte, Id, Refusal, Sort, Values, constant_of, known};
use iced_x86::{EncodingKind, Instruction, OpKind, Register};
use std::ops::Range;

/// The registers are one array of bytes: 16 general ones of 8, 32 vectors of 64, and 8 masks of 8.
pub const VECTORS_START: usize = 16 * 8;
pub const MASKS_START: usize = VECTORS_START + 32 * 64;
pub const REGISTER_BYTES: usize = MASKS_START + 8 * 8;

/// Where a run of bytes starts, and its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Register(usize, usize),
    Memory(u64, usize),
}

impl Place {
    /// `None` for a register that never holds data: those of x87 and MMX, and others.
    pub fn of(register: Register) -> Option<Self> {
        let number = register.full_register().number();
        if register.is_gpr() {
            let is_high = (Register::AH..=Register::BH).contains(&register);
            Some(Self::Register(8 * number + usize::from(is_high), register.size()))
        } else if register.is_k() {
            Some(Self::Register(MASKS_START + 8 * number, 8))
        } else {
            let start = VECTORS_START + 64 * number;
            register.is_vector_register().then(|| Self::Register(start, register.size()))
        }
    }

    pub fn size(self) -> usize {
        let (Self::Register(_, size) | Self::Memory(_, size)) = self;
        size
    }

    pub fn overlaps(self, other: Self) -> bool {
        let (a, b) = match (self, other) {
            (Self::Register(a, _), Self::Register(b, _)) => (a as u64, b as u64),
            (Self::Memory(a, _), Self::Memory(b, _)) => (a, b),
            _ => return false,
        };
        a.wrapping_sub(b) < other.size() as u64 || b.wrapping_sub(a) < self.size() as u64
    }

    pub fn resized(self, size: usize) -> Self {
        match self {
            Self::Register(start, _) => Self::Register(start, size),
            Self::Memory(start, _) => Self::Memory(start, size),
        }
    }
}

/// The machine just before an instruction.
pub trait State {
    fn read(&mut self, place: Place) -> Vec<Byte>;
    /// The processor's value of a general register, or the base of a segment.
    fn register(&self, register: Register) -> Option<u64>;
    fn flags(&self) -> Flags;
}

#[derive(Default)]
pub struct Effect {
    pub writes: Vec<(Place, Vec<Byte>)>,
    /// What the flags that it sets mean. Those that this leaves out have no model.
    pub flags: Option<flags::Cause>,
}

pub(super) struct Operands<'a> {
    pub row: Row,
    pub instruction: &'a Instruction,
    pub state: &'a mut dyn State,
    pub values: &'a mut Values,
    /// The destination first. An immediate has no place.
    places: Vec<Place>,
    /// For each lane, the condition that it is written. `None` if all are.
    pub mask: Option<Vec<Id>>,
    /// How many low bytes of the result have a model, if not all, and why the others have none.
    spoilt: Option<(usize, Id)>,
    pub effect: Effect,
}

/// The last operand, if it is an immediate, with its sign extended.
pub(super) fn immediate(instruction: &Instruction) -> Option<u64> {
    instruction.try_immediate(instruction.op_count().checked_sub(1)?).ok()
}

impl<'a> Operands<'a> {
    pub fn new(
        row: Row,
        instruction: &'a Instruction,
        state: &'a mut dyn State,
        values: &'a mut Values,
    ) -> Result<Self, Refusal> {
        let count = instruction.op_count() - u32::from(immediate(instruction).is_some());
        let place = |operand| match instruction.op_kind(operand) {
            OpKind::Register => Place::of(instruction.op_register(operand)),
            // Each lane has an address of its own.
            _ if instruction.is_vsib() => Some(Place::Memory(0, 0)),
            _ => instruction
                .virtual_address(operand, 0, |register, _, _| state.register(register))
                .map(|address| Place::Memory(address, instruction.memory_size().size())),
        };
        let places = (0..count).map(place).collect::<Option<_>>();
        let places = places.ok_or_else(|| values.refusal("has an operand that has no model"))?;
        let mask = Place::of(instruction.op_mask()).map(|mask| values.bits(&state.read(mask)));
        Ok(Self {
            row,
            instruction,
            state,
            values,
            places,
            mask,
            spoilt: None,
            effect: Effect::default(),
        })
    }

    /// How many operands there are, besides an immediate.
    pub fn count(&self) -> usize {
        self.places.len()
    }

    pub fn place(&self, operand: usize) -> Place {
        self.places[operand]
    }

    pub fn size(&self, operand: usize) -> usize {
        match (self.places[operand], self.row.broadcast) {
            (Place::Memory(..), Some(size)) => size,
            (place, _) => place.size(),
        }
    }

    pub fn immediate(&self) -> Option<u64> {
        immediate(self.instruction)
    }

    /// Compilers subtract or compare a register with itself to make a constant, whatever it holds.
    /// So such operands are read as zero.
    pub fn read(&mut self, operand: usize) -> Vec<Byte> {
        let place = self.places[operand];
        if operand + 2 >= self.count() && self.cancels() {
            return vec![Byte::Known(0); place.size()];
        }
        let bytes = self.state.read(place);
        if self.size(operand) > bytes.len() {
            bytes.repeat(self.size(operand) / bytes.len())
        } else {
            bytes
        }
    }

    fn cancels(&self) -> bool {
        let name = self.row.name;
        let starts = ["xor", "pxor", "kxor", "kxnor", "psub", "pcmp"];
        matches!(self.places[..], [.., first, second] if first == second)
            && (["sub", "sbb", "cmp"].contains(&name) || starts.iter().any(|s| name.starts_with(s)))
    }

    /// The sources are the last operands: SSE reads its destination where AVX has one more.
    pub fn last<const N: usize>(&mut self) -> [Vec<Byte>; N] {
        std::array::from_fn(|i| self.read(self.count() - N + i))
    }

    /// The last two operands, one of which may be an immediate.
    pub fn pair(&mut self) -> [Vec<Byte>; 2] {
        let last = self.count() - 1;
        match self.immediate() {
            Some(value) => [self.read(last), known(value, self.size(last))],
            None => self.last(),
        }
    }

    pub fn number(&mut self, bytes: &[Byte], Type(sort, _, view): Type) -> Id {
        if sort == Sort::Int {
            return self.word(bytes, view);
        }
        let float = self.values.read(bytes, sort);
        self.watch(float)
    }

    /// A step on floats that has no model may raise any exception.
    pub fn watch(&mut self, number: Id) -> Id {
        if self.row.computes_on_floats() && self.values.why_unknown(number).is_some() {
            self.values.doubt_exceptions(u8::MAX);
        }
        number
    }

    /// Compilers compute on narrow integers in wide registers, whose upper bytes may hold anything.
    /// Those spoil only the same bytes of a result that wraps, and its flags.
    pub fn word(&mut self, bytes: &[Byte], view: View) -> Id {
        let word = self.values.read(bytes, Sort::Int);
        if view == View::Wrapping && self.size(0) <= 8 && self.values.why_unknown(word).is_some() {
            for size in [4, 2, 1].into_iter().filter(|&size| size < bytes.len()) {
                if let Some(low) = self.values.read_whole(&bytes[..size]) {
                    self.spoilt = self.spoilt.into_iter().chain([(size, word)]).min();
                    return low;
                }
            }
        }
        view.of(self.values, word, 8 * bytes.len() as u32)
    }

    /// The value of bytes that steer the instruction, and so must not depend on the inputs.
    pub fn fixed(&self, bytes: &[Byte], what: &str) -> Result<u64, Refusal> {
        let refuse = || self.values.refusal(&format!("has {what} that depends on the inputs"));
        constant_of(bytes).ok_or_else(refuse)
    }

    /// One lane of a result. The processor alone computes it if no source depends on the inputs,
    /// unless it is to be mixed with what does.
    pub fn lane(
        &mut self,
        sources: &[&[Byte]],
        size: usize,
        compute: impl FnOnce(&mut Self) -> Vec<Byte>,
    ) -> Vec<Byte> {
        let depends = sources.iter().any(|bytes| bytes.iter().any(|byte| byte.depends_on_inputs()));
        if depends || self.mixes_lanes() { compute(self) } else { vec![Byte::Plain; size] }
    }

    /// Writes the destination through the mask, with zeros after `bytes`.
    pub fn write(&mut self, bytes: Vec<Byte>) {
        self.write_masked(bytes, Vec::new());
    }

    /// A write of 32 bits clears the rest of a general register, and AVX the rest of a vector.
    pub fn write_to(&mut self, place: Place, mut bytes: Vec<Byte>) {
        let is_avx = self.instruction.encoding() != EncodingKind::Legacy;
        let size = match place {
            Place::Register(..VECTORS_START, 4) => 8,
            Place::Register(VECTORS_START..MASKS_START, _) if is_avx => 64,
            _ => place.size(),
        };
        bytes.truncate(place.size());
        if let Some((size, why)) = self.spoilt {
            bytes.iter_mut().skip(size).for_each(|byte| *byte = Byte::Unknown(why));
        }
        bytes.resize(size, Byte::Known(0));
        self.effect.writes.push((place.resized(size), bytes));
    }

    pub fn finish(self) -> Effect {
        Effect { flags: self.effect.flags.filter(|_| self.spoilt.is_none()), ..self.effect }
    }

    pub fn write_word(&mut self, place: Place, word: Id) {
        let bytes = self.values.bytes(word, place.size());
        self.write_to(place, bytes);
    }
}

impl View {
    pub fn range(self, bits: u32) -> Range<i128> {
        if self == Self::Signed { -1 << (bits - 1)..1 << (bits - 1) } else { 0..1 << bits }
    }

    /// The nearest integer in the range. A wrapping word has no range, and stays as it is.
    pub fn saturated(self, values: &mut Values, exact: Id, bits: u32) -> Id {
        if self == Self::Wrapping {
            return exact;
        }
        let range = self.range(bits);
        let [least, most] = [range.start, range.end - 1].map(|end| values.integer(end));
        let capped = values.if_less(most, exact, most, exact);
        values.if_less(exact, least, least, capped)
    }

    pub fn of(self, values: &mut Values, word: Id, bits: u32) -> Id {
        match self {
            Self::Wrapping => word,
            Self::Signed => values.signed(word, bits),
            Self::Unsigned => values.unsigned(word, bits),
        }
    }
}
