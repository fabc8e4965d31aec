//! Reading an instruction's operands as bytes, and collecting what it writes.

use super::{Flags, Type, View, flags};
use crate::recorder::platform::values::{Byte, Id, Refusal, Sort, Values, constant_of, known};
use iced_x86::{EncodingKind, Instruction, OpKind, Register};

/// The registers are one array of bytes: 16 general ones of 8, then 16 vectors of 32.
pub const VECTORS_START: usize = 16 * 8;
pub const REGISTER_BYTES: usize = VECTORS_START + 16 * 32;

/// Where a run of bytes starts, and its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Register(usize, usize),
    Memory(u64, usize),
}

impl Place {
    /// `None` for a register that never holds data: those of x87, MMX and AVX-512, and others.
    pub fn of(register: Register) -> Option<Self> {
        let number = register.full_register().number();
        if register.is_gpr() {
            let is_high = (Register::AH..=Register::BH).contains(&register);
            Some(Self::Register(8 * number + usize::from(is_high), register.size()))
        } else {
            let is_modelled = register.is_vector_register() && number < 16;
            is_modelled
                .then(|| Self::Register(VECTORS_START + 32 * number, register.size().min(32)))
        }
    }

    pub fn size(self) -> usize {
        let (Self::Register(_, size) | Self::Memory(_, size)) = self;
        size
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
    pub instruction: &'a Instruction,
    pub state: &'a mut dyn State,
    pub values: &'a mut Values,
    /// The destination first. An immediate has no place.
    places: Vec<Place>,
    pub effect: Effect,
}

/// The last operand, if it is an immediate, with its sign extended.
pub(super) fn immediate(instruction: &Instruction) -> Option<u64> {
    instruction.try_immediate(instruction.op_count().checked_sub(1)?).ok()
}

impl<'a> Operands<'a> {
    pub fn new(
        instruction: &'a Instruction,
        state: &'a mut dyn State,
        values: &'a mut Values,
    ) -> Result<Self, Refusal> {
        let count = instruction.op_count() - u32::from(immediate(instruction).is_some());
        let place = |operand| match instruction.op_kind(operand) {
            OpKind::Register => Place::of(instruction.op_register(operand)),
            _ => instruction
                .virtual_address(operand, 0, |register, _, _| state.register(register))
                .map(|address| Place::Memory(address, instruction.memory_size().size())),
        };
        let places = (0..count).map(place).collect::<Option<_>>();
        let places = places.ok_or_else(|| values.refusal("has an operand that has no model"))?;
        Ok(Self { instruction, state, values, places, effect: Effect::default() })
    }

    /// How many operands there are, besides an immediate.
    pub fn count(&self) -> usize {
        self.places.len()
    }

    pub fn place(&self, operand: usize) -> Place {
        self.places[operand]
    }

    pub fn size(&self, operand: usize) -> usize {
        self.places[operand].size()
    }

    pub fn immediate(&self) -> Option<u64> {
        immediate(self.instruction)
    }

    pub fn read(&mut self, operand: usize) -> Vec<Byte> {
        self.state.read(self.places[operand])
    }

    /// The sources are the last operands: SSE reads its destination where AVX has one more.
    pub fn last<const N: usize>(&mut self) -> [Vec<Byte>; N] {
        std::array::from_fn(|i| self.read(self.count() - N + i))
    }

    /// The last two operands, one of which may be an immediate. If both are one register and the
    /// instruction subtracts or compares them, their value does not matter and they are zero.
    pub fn pair(&mut self, cancels: bool) -> [Vec<Byte>; 2] {
        let last = self.count() - 1;
        match self.immediate() {
            Some(value) => [self.read(last), known(value, self.size(last))],
            None if cancels && self.places[last] == self.places[last - 1] => {
                [(); 2].map(|()| vec![Byte::Known(0); self.size(last)])
            }
            None => self.last(),
        }
    }

    pub fn number(&mut self, bytes: &[Byte], Type(sort, _): Type) -> Id {
        if sort == Sort::Int {
            self.word(bytes, View::Signed)
        } else {
            self.values.read(bytes, sort)
        }
    }

    pub fn word(&mut self, bytes: &[Byte], view: View) -> Id {
        let word = self.values.read(bytes, Sort::Int);
        view.of(self.values, word, 8 * bytes.len() as u32)
    }

    /// The value of bytes that steer the instruction, and so must not depend on the inputs.
    pub fn fixed(&self, bytes: &[Byte], what: &str) -> Result<u64, Refusal> {
        let refuse = || self.values.refusal(&format!("has {what} that depends on the inputs"));
        constant_of(bytes).ok_or_else(refuse)
    }

    /// One lane of a result. The processor alone computes it if no source depends on the inputs.
    pub fn lane(
        &mut self,
        sources: &[&[Byte]],
        size: usize,
        compute: impl FnOnce(&mut Self) -> Vec<Byte>,
    ) -> Vec<Byte> {
        let depends = sources.iter().any(|bytes| bytes.iter().any(|byte| byte.depends_on_inputs()));
        if depends { compute(self) } else { vec![Byte::Plain; size] }
    }

    /// Writes the destination, with zeros after `bytes`.
    pub fn write(&mut self, bytes: Vec<Byte>) {
        self.write_to(self.places[0], bytes);
    }

    /// A write of 32 bits clears the rest of a general register, and AVX the rest of a vector.
    pub fn write_to(&mut self, place: Place, mut bytes: Vec<Byte>) {
        let is_avx = self.instruction.encoding() == EncodingKind::VEX;
        let size = match place {
            Place::Register(..VECTORS_START, 4) => 8,
            Place::Register(VECTORS_START.., _) if is_avx => 32,
            _ => place.size(),
        };
        bytes.truncate(place.size());
        bytes.resize(size, Byte::Known(0));
        self.effect.writes.push((place.resized(size), bytes));
    }

    pub fn write_word(&mut self, place: Place, word: Id) {
        let bytes = self.values.bytes(word, place.size());
        self.write_to(place, bytes);
    }
}

impl View {
    pub fn of(self, values: &mut Values, word: Id, bits: u32) -> Id {
        match self {
            Self::Wrapping => word,
            Self::Signed => values.signed(word, bits),
            Self::Unsigned => values.unsigned(word, bits),
        }
    }
}
