//! What an instruction does to the data. Nothing here touches a process.
//!
//! `table.rs` has a row for each instruction. A row gives a [`Meaning`], which says how operands
//! are cut into lanes, and what one lane of the result is. What AVX-512 adds to any row (a mask,
//! a broadcast, a rounding mode) is applied around it, in `operands.rs` and `masks.rs`.

mod flags;
mod formulas;
mod lookup;
mod masks;
mod moves;
mod operands;
mod scalar;
mod shifts;
mod table;
mod ternary;
mod vector;

pub use flags::Flags;
#[cfg(test)]
pub use lookup::row_names;
pub use lookup::{meaning_of, untested_extension};
pub use moves::scattered_lanes;
pub use operands::{Effect, MASKS_START, Place, REGISTER_BYTES, State, VECTORS_START};
pub use table::{FUNCTIONS, Function};

use super::values::{Id, Logic, Refusal, Rounding, Sort, Values};
use iced_x86::{Instruction, RoundingControl};
use operands::Operands;

/// The operands of one lane, as numbers.
#[derive(Clone, Copy)]
pub struct Lane {
    pub a: Id,
    pub b: Id,
    /// A third operand, or the carry flag.
    pub c: Id,
    /// The width of the result.
    pub bits: u32,
    pub is_odd: bool,
    pub immediate: u8,
}

pub type Formula = fn(&mut Values, Lane) -> Id;

/// A lane of the result of a shuffle.
#[derive(Clone, Copy)]
pub struct Slot {
    pub i: usize,
    /// How many lanes the result has, how many the last source has, and how many fill 16 bytes.
    pub count: usize,
    pub available: usize,
    pub block: usize,
    /// The immediate, or this lane of the operand that holds indices.
    pub k: usize,
    pub is_load: bool,
}

/// Where it comes from: a lane of the last source but one, or of the last. Zero if there is none.
pub enum Source {
    A(usize),
    B(usize),
    /// A lane of the destination.
    Old(usize),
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

/// The type of a lane, its size in bytes, and how it is read if it is an integer.
#[derive(Clone, Copy)]
pub struct Type(pub Sort, pub usize, pub View);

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

/// Sums of products of narrow lanes.
#[derive(Clone, Copy)]
pub struct Dot {
    /// The size of a factor, and how many products make a lane of the result.
    pub size: usize,
    pub terms: usize,
    pub factors: [View; 2],
    /// Whether the sum is added to the destination.
    pub accumulates: bool,
    /// The range at whose ends the sum saturates.
    pub result: View,
}

/// Where it gives no size for the lanes, the instruction's name does.
#[derive(Clone, Copy)]
pub enum Meaning {
    // On vectors of numbers.
    /// With so many operands.
    Floats(usize, Formula),
    Integers(usize, View, Formula),
    /// On neighbouring lanes.
    HorizontalFloats(Formula),
    HorizontalIntegers(View, Formula),
    /// The products that the immediate picks in each half, summed pairwise.
    DotProduct,
    Products(Dot),
    /// The sum of the distances between eight pairs of bytes.
    Distances,
    /// Compares floats, into the flags.
    OrderFloats,
    Convert(Lanes, Type, Type, fn(&mut Values, Id, Type) -> Id),
    /// To lanes of another size: how they are read, and the range at whose ends they saturate.
    Resize(View, View),
    /// Two vectors of signed lanes, saturated to half their size.
    Pack(View),
    /// By one count, or by a count for each lane.
    ShiftLanes(Shift),
    ShiftEach(Shift),
    /// Shifts in the bits of the same lane of so many vectors: 1 for a rotation, or else 2.
    FunnelLanes(usize, Shift),

    // On vectors of anything.
    /// Lanes of so many bytes, or if 0 of the name's size, moved as they are.
    Shuffle(usize, fn(Slot) -> Source),
    /// The same, with indices in the operand of this number.
    Permute(usize, fn(Slot) -> Source),
    Bitwise(Logic),
    /// The function of three bits whose table is the immediate.
    Ternary,
    /// By the top bit of each lane of a vector.
    Blend,
    MaskedMove,
    Gather,
    Scatter,
    ZeroUpperParts,

    // On masks, which have one bit for each lane.
    TopBits,
    /// A lane of ones for each bit that is set.
    SpreadMask,
    BlendByMask,
    /// Moves the lanes that the mask picks to the low end, or from there.
    Compress,
    Expand,
    /// Whether two lanes have no bit in common, or if false some.
    TestLanes(bool),
    /// Sets the flags by the bits that two vectors share: all bits, or if false the top ones.
    TestVectors(bool),
    /// A bit of the result, from its position, the bits of two operands, and the immediate.
    Masks(fn(&mut Values, usize, [&[Id]; 2], usize) -> Id),
    /// Two conditions on a pair of bits. The zero and carry flags say that no pair has them.
    TestMasks(fn(&mut Values, Id, Id) -> [Id; 2]),
    /// Loads the exception flags, and the bits that control rounding.
    LoadStatus,

    // On general registers.
    /// Carry and overflow say that the formula's exact value does not fit.
    Arithmetic(Formula),
    /// The same, for its flags alone.
    Compare(Formula),
    Test,
    Shift(Shift),
    /// Shifts in the bits of so many registers: 1 for a rotation, or else 2.
    Funnel(usize, Shift),
    /// A function of one unsigned word.
    Unary(Formula),
    /// Combines a word with a function of it.
    WithItself(Logic, Formula),
    /// Keeps as many low bits as the last operand says.
    LowBits,
    /// Copies one bit to the carry, and may change it.
    Bit(Option<Logic>),
    Multiply(View),
    Divide(View),
    SignExtend,
    /// Within the accumulator, from so many bytes.
    ExtendAccumulator(usize),
    /// Fills rdx, or for one byte ah, with the sign of so many bytes of the accumulator.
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
    pub name: &'static str,
    meaning: Meaning,
    lanes: Lanes,
    /// The bytes in a lane of the result. A bit of a mask stands for so many.
    size: usize,
    /// The bytes in a lane of the source, or in an index, where the name gives two sizes.
    from: usize,
    /// How many bytes the operand in memory is repeated to fill, if it is broadcast.
    broadcast: Option<usize>,
}

impl Row {
    /// Whether the rounding mode and the treatment of subnormal numbers matter to it.
    pub fn computes_on_floats(self) -> bool {
        use Meaning::*;
        matches!(
            self.meaning,
            Floats(..) | HorizontalFloats(_) | DotProduct | OrderFloats | Convert(..)
        )
    }

    /// What the instruction will write, given the state before it.
    pub fn effect(
        self,
        instruction: &Instruction,
        state: &mut dyn State,
        values: &mut Values,
    ) -> Result<Effect, Refusal> {
        values.rounding = match instruction.rounding_control() {
            RoundingControl::RoundDown => Rounding::Down,
            RoundingControl::RoundUp => Rounding::Up,
            RoundingControl::RoundTowardZero => Rounding::TowardZero,
            _ => Rounding::Nearest,
        };
        let effect = Operands::new(self, instruction, state, values).and_then(|x| self.apply(x));
        values.rounding = Rounding::Nearest;
        effect
    }

    fn apply(self, mut x: Operands) -> Result<Effect, Refusal> {
        let float = Type(Sort::float_of_size(self.size), self.size, View::Signed);
        let integer = |view| Type(Sort::Int, self.size, view);
        match self.meaning {
            Meaning::Floats(count, formula) => x.lanewise(float, count, formula),
            Meaning::Integers(count, view, formula) => x.lanewise(integer(view), count, formula),
            Meaning::HorizontalFloats(formula) => x.horizontal(float, formula),
            Meaning::HorizontalIntegers(view, formula) => x.horizontal(integer(view), formula),
            Meaning::DotProduct => x.dot_product(float),
            Meaning::Products(dot) => x.products(dot),
            Meaning::Distances => x.distances(),
            Meaning::OrderFloats => x.order_floats(float),
            Meaning::Convert(_, from, to, convert) => x.convert(from, to, convert),
            Meaning::Resize(from, to) => x.resize(from, to),
            Meaning::Pack(to) => x.pack(to),
            Meaning::ShiftLanes(shift) => x.shift_lanes(shift),
            Meaning::ShiftEach(shift) => x.shift_each(shift),
            Meaning::FunnelLanes(count, shift) => x.funnel_lanes(count, shift)?,
            Meaning::Shuffle(0, pick) => x.shuffle(self.size, None, pick),
            Meaning::Shuffle(size, pick) => x.shuffle(size, None, pick),
            Meaning::Permute(indices, pick) => x.shuffle(self.size, Some(indices), pick),
            Meaning::Bitwise(logic) => x.bitwise(logic, true),
            Meaning::Ternary => x.ternary(),
            Meaning::Blend => x.blend(),
            Meaning::MaskedMove => x.masked_move(),
            Meaning::Gather => x.gather()?,
            Meaning::Scatter => x.scatter()?,
            Meaning::ZeroUpperParts => x.zero_upper_parts(),
            Meaning::TopBits => x.top_bits(),
            Meaning::SpreadMask => x.spread_mask(),
            Meaning::BlendByMask => x.blend_by_mask(),
            Meaning::Compress => x.compress()?,
            Meaning::Expand => x.expand()?,
            Meaning::TestLanes(is_none) => x.test_lanes(is_none),
            Meaning::TestVectors(is_whole) => x.test_vectors(is_whole),
            Meaning::Masks(formula) => x.masks(formula),
            Meaning::TestMasks(formula) => x.test_masks(formula),
            Meaning::LoadStatus => x.load_status()?,
            Meaning::Arithmetic(formula) => x.arithmetic(formula, true),
            Meaning::Compare(formula) => x.arithmetic(formula, false),
            Meaning::Test => x.bitwise(Logic::And, false),
            Meaning::Shift(shift) => x.shift(shift),
            Meaning::Funnel(count, shift) => x.funnel(count, shift)?,
            Meaning::Unary(formula) => x.unary(formula)?,
            Meaning::WithItself(logic, formula) => x.with_itself(logic, formula),
            Meaning::LowBits => x.low_bits()?,
            Meaning::Bit(change) => x.bit(change)?,
            Meaning::Multiply(view) => x.multiply(view),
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
        Ok(x.finish())
    }
}
