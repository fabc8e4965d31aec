//! What an instruction does to the data. Nothing here touches a process.
//!
//! `table.rs` has a row for each instruction. A row gives a [`Meaning`], which says how operands
//! are cut into lanes, and what one lane of the result is.

mod flags;
mod formulas;
mod operands;
mod scalar;
mod table;
mod vector;

pub use flags::Flags;
pub use operands::{Effect, Place, REGISTER_BYTES, State, VECTORS_START};
#[cfg(test)]
pub use table::row_names;
pub use table::{FUNCTIONS, Function, meaning_of};

use super::values::{Id, Logic, Refusal, Sort, Values};
use iced_x86::Instruction;
use operands::Operands;

/// The operands of one lane, as numbers.
#[derive(Clone, Copy)]
pub struct Lane {
    pub a: Id,
    pub b: Id,
    /// A third operand, or the carry flag.
    pub c: Id,
    pub is_odd: bool,
    pub immediate: u8,
}

pub type Formula = fn(&mut Values, Lane) -> Id;

/// A lane of the result of a shuffle.
#[derive(Clone, Copy)]
pub struct Slot {
    pub i: usize,
    /// How many lanes the result has.
    pub count: usize,
    /// The immediate, or this lane of the operand that holds indices.
    pub k: usize,
    pub is_load: bool,
}

/// Where it comes from: a lane of the last source but one, or of the last. Zero if there is none.
pub enum Source {
    A(usize),
    B(usize),
    Zero,
}

/// How the bits of an integer are read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum View {
    /// Any integer that is congruent to them will do.
    Wrapping,
    Signed,
    Unsigned,
}

/// The type of a lane, and its size in bytes.
#[derive(Clone, Copy)]
pub struct Type(pub Sort, pub usize);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lanes {
    /// The lowest alone.
    One,
    All,
}

#[derive(Clone, Copy)]
pub enum Shift {
    Left,
    Right(View),
}

#[derive(Clone, Copy)]
pub enum Meaning {
    // On floats. The type and the lanes come from the suffix: ss, sd, ps or pd.
    /// With so many operands.
    Floats(usize, Formula),
    /// On neighbouring lanes.
    Horizontal(Formula),
    /// The products that the immediate picks in each half, summed pairwise.
    DotProduct,
    /// A mask, by the predicate in the immediate.
    CompareFloats,
    /// The same comparison, into the flags.
    OrderFloats,

    // On vectors.
    Convert(Lanes, Type, Type, fn(&mut Values, Id, Type) -> Id),
    /// Lanes of so many bytes, moved as they are.
    Shuffle(usize, fn(Slot) -> Source),
    /// The same, with indices in the operand of this number unless there is an immediate.
    Permute(usize, u32, fn(Slot) -> Source),
    Integers(usize, View, Formula),
    ShiftLanes(usize, Shift),
    /// Sign extension, from one size of lane to another.
    WidenLanes(usize, usize),
    /// Lanes of so many bytes, saturated to half as many.
    Pack(usize),
    Bitwise(Logic),
    /// By the top bit of each lane of a mask.
    Blend(usize),
    MaskedMove(usize),
    TopBits(usize),
    ZeroUpperHalves,

    // On general registers.
    /// Carry and overflow say that the formula's exact value does not fit.
    Arithmetic(Formula),
    /// The same, for its flags alone.
    Compare(Formula),
    Test,
    Shift(Shift),
    /// Shifts in the bits of a second register.
    DoubleShift(Shift),
    /// Copies one bit to the carry, and may change it.
    Bit(Option<Logic>),
    Multiply(View),
    Divide(View),
    SignExtend,
    /// Within the accumulator, from so many bytes.
    ExtendAccumulator(usize),
    /// Fills rdx with the sign of so many bytes of the accumulator.
    SpreadSign(usize),
    Address,
    Exchange,
    SetIf,
    MoveIf,
    Push,
    Pop,
    Leave,
    /// One round of `movs` or `stos`.
    StringMove,
}

/// A row of the table, for one instruction.
#[derive(Clone, Copy)]
pub struct Row {
    /// As the table spells it.
    #[cfg_attr(not(test), expect(dead_code))]
    pub name: &'static str,
    meaning: Meaning,
    /// From the suffix.
    float: (Lanes, Type),
}

impl Row {
    /// Whether the rounding mode and the treatment of subnormal numbers matter to it.
    pub fn computes_on_floats(self) -> bool {
        use Meaning::*;
        matches!(
            self.meaning,
            Floats(..) | Horizontal(_) | DotProduct | CompareFloats | OrderFloats | Convert(..)
        )
    }

    /// What the instruction will write, given the state before it.
    pub fn effect(
        self,
        instruction: &Instruction,
        state: &mut dyn State,
        values: &mut Values,
    ) -> Result<Effect, Refusal> {
        let mut x = Operands::new(instruction, state, values)?;
        let (lanes, float) = self.float;
        match self.meaning {
            Meaning::Floats(count, formula) => x.floats(lanes, float, count, formula),
            Meaning::Horizontal(formula) => x.horizontal(float, formula),
            Meaning::DotProduct => x.dot_product(float),
            Meaning::CompareFloats => x.compare_floats(lanes, float),
            Meaning::OrderFloats => x.order_floats(float),
            Meaning::Convert(lanes, from, to, convert) => x.convert(lanes, from, to, convert),
            Meaning::Shuffle(size, pick) => x.shuffle(size, None, pick)?,
            Meaning::Permute(size, indices, pick) => x.shuffle(size, Some(indices), pick)?,
            Meaning::Integers(size, view, formula) => x.integers(size, view, formula),
            Meaning::ShiftLanes(size, shift) => x.shift_lanes(size, shift)?,
            Meaning::WidenLanes(from, to) => x.widen_lanes(from, to),
            Meaning::Pack(size) => x.pack(size),
            Meaning::Bitwise(logic) => x.bitwise(logic, true),
            Meaning::Blend(size) => x.blend(size),
            Meaning::MaskedMove(size) => x.masked_move(size)?,
            Meaning::TopBits(size) => x.top_bits(size),
            Meaning::ZeroUpperHalves => x.zero_upper_halves(),
            Meaning::Arithmetic(formula) => x.arithmetic(formula, true),
            Meaning::Compare(formula) => x.arithmetic(formula, false),
            Meaning::Test => x.bitwise(Logic::And, false),
            Meaning::Shift(shift) => x.shift(shift)?,
            Meaning::DoubleShift(shift) => x.double_shift(shift)?,
            Meaning::Bit(change) => x.bit(change)?,
            Meaning::Multiply(view) => x.multiply(view)?,
            Meaning::Divide(view) => x.divide(view)?,
            Meaning::SignExtend => x.sign_extend(),
            Meaning::ExtendAccumulator(size) => x.extend_accumulator(size),
            Meaning::SpreadSign(size) => x.spread_sign(size),
            Meaning::Address => x.address(),
            Meaning::Exchange => x.exchange(),
            Meaning::SetIf => x.set_if(),
            Meaning::MoveIf => x.move_if(),
            Meaning::Push => x.push(),
            Meaning::Pop => x.pop(),
            Meaning::Leave => x.leave(),
            Meaning::StringMove => x.string_move(),
        }
        Ok(x.effect)
    }
}
