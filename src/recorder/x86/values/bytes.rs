//! What one byte of a register or of memory holds.
//!
//! Moves and shuffles only copy bytes, so they need no types. A mask, or the join of two sides
//! of a branch, is a choice between bytes. It becomes a `select` once an instruction reads the
//! bytes as a number, which is the first time that their type and width are known.

use super::conditions::Decision;
use super::reading::Reading;
use super::sample::Sample;
use super::{Id, Logic, Op, Sort, Test, Values};
use crate::budget;
use crate::numbers::IBig;
use foldhash::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Byte {
    /// It does not depend on the inputs, and the processor has its value.
    Plain,
    /// The same, with the value at hand.
    Known(u8),
    /// This byte, from the least significant, of a float or of an integer in two's complement.
    Part(Id, u8),
    /// The sign bit of a float, above seven zeros.
    Sign(Id),
    /// An index into the table of choices.
    Choice(u32),
    /// An index into the table of bytes that are eight conditions, as in a mask register.
    Bits(u32),
    /// It has no model, for the reason in this node.
    Unknown(Id),
}

impl Byte {
    pub fn depends_on_inputs(self) -> bool {
        !matches!(self, Self::Plain | Self::Known(_))
    }
}

pub fn known(value: u64, size: usize) -> Vec<Byte> {
    value.to_le_bytes()[..size].iter().map(|&byte| Byte::Known(byte)).collect()
}

/// The value of at most eight bytes, if all are known.
pub fn constant_of(bytes: &[Byte]) -> Option<u64> {
    bytes.iter().rev().try_fold(0, |above, byte| match *byte {
        Byte::Known(byte) => Some(above << 8 | u64::from(byte)),
        _ => None,
    })
}

/// Bytes, and their values in this run.
type Arm = (Vec<Byte>, Vec<u8>);

/// Choices share their parts, so what is computed from them is remembered.
#[derive(Default)]
pub(super) struct Choices {
    table: Vec<(Test, Byte, Byte)>,
    indices: HashMap<(Test, Byte, Byte), u32>,
    pub bits: Vec<[Id; 8]>,
    pub readings: HashMap<(Vec<Byte>, Sort), Reading>,
    /// Holds only for one instruction, since guards depend on the path.
    pub combinations: HashMap<(Logic, Byte, Byte), Byte>,
}

impl Values {
    /// The low `size` bytes of a number.
    pub fn bytes(&mut self, id: Id, size: usize) -> Vec<Byte> {
        match *self.op(id) {
            Op::Unknown(_) => vec![Byte::Unknown(id); size],
            Op::Integer(ref value) => (0..size).map(|i| Byte::Known(byte_of(value, i))).collect(),
            Op::Float(bits) if size == 4 => {
                known((f64::from_bits(bits) as f32).to_bits().into(), 4)
            }
            Op::Float(bits) => known(bits, size),
            Op::Select(test, yes, no) if self.is_mask(id) => {
                let arms = self.bytes(yes, size).into_iter().zip(self.bytes(no, size));
                arms.map(|(yes, no)| self.choice(test, yes, no)).collect()
            }
            _ => (0..size).map(|index| Byte::Part(id, index as u8)).collect(),
        }
    }

    /// All ones where the condition holds, and otherwise zeros.
    pub fn mask(&mut self, condition: Id, size: usize) -> Vec<Byte> {
        vec![self.choose(condition, Byte::Known(0xff), Byte::Known(0)); size]
    }

    pub fn choose_each(&mut self, condition: Id, yes: &[Byte], no: &[Byte]) -> Vec<Byte> {
        yes.iter().zip(no).map(|(&yes, &no)| self.choose(condition, yes, no)).collect()
    }

    pub fn choose(&mut self, condition: Id, yes: Byte, no: Byte) -> Byte {
        if yes == no && yes != Byte::Plain {
            return yes;
        }
        match self.decide(condition) {
            Decision::Constant(holds) => [no, yes][usize::from(holds)],
            Decision::Test(test, arms) => {
                let [passed, failed] = arms.map(|inner| self.choose(inner, yes, no));
                self.choice(test, passed, failed)
            }
            Decision::Unknown => Byte::Unknown(condition),
        }
    }

    pub(super) fn choice(&mut self, test: Test, yes: Byte, no: Byte) -> Byte {
        budget::poll();
        let (yes, no) = (self.given(yes, test, true), self.given(no, test, false));
        if yes == Byte::Plain || no == Byte::Plain {
            return Byte::Unknown(self.unknown("chooses between bytes that cannot be read"));
        } else if yes == no {
            return yes;
        }
        let Choices { table, indices, .. } = &mut self.choices;
        Byte::Choice(*indices.entry((test, yes, no)).or_insert_with(|| {
            table.push((test, yes, no));
            table.len() as u32 - 1
        }))
    }

    /// The test of the last byte that is a choice.
    pub(super) fn test_in(&self, bytes: &[Byte]) -> Option<Test> {
        bytes.iter().rev().find_map(|byte| match *byte {
            Byte::Choice(index) => Some(self.choices.table[index as usize].0),
            _ => None,
        })
    }

    /// The byte, once the outcome of a test is known.
    pub(super) fn given(&self, byte: Byte, test: Test, passes: bool) -> Byte {
        let Byte::Choice(index) = byte else { return byte };
        match self.choices.table[index as usize] {
            (own, yes, _) if own == test && passes => yes,
            (own, _, no) if own == test => no,
            _ => byte,
        }
    }

    pub(super) fn given_each(&self, bytes: &[Byte], test: Test, passes: bool) -> Vec<Byte> {
        bytes.iter().map(|&byte| self.given(byte, test, passes)).collect()
    }

    /// For bytes that choose among constants: a condition, and the bytes where it fails and where
    /// it holds.
    pub fn split_constants(&mut self, bytes: &[Byte]) -> Option<(Id, [Arm; 2])> {
        let test = self.test_in(bytes)?;
        self.read_whole(bytes).filter(|&word| self.is_mask(word))?;
        let [no, yes] = [false, true].map(|passes| {
            let arm = self.given_each(bytes, test, passes);
            let actual = arm.iter().map(|&byte| self.chosen(byte).and_then(|b| constant_of(&[b])));
            let actual = actual.map(|value| Some(value? as u8)).collect::<Option<_>>()?;
            Some((arm, actual))
        });
        Some((self.condition(test), [no?, yes?]))
    }

    /// The runs of bytes that each belong to one number. A constant byte is a run by itself.
    pub fn runs<'a>(&self, bytes: &'a [Byte]) -> impl Iterator<Item = &'a [Byte]> {
        bytes.chunk_by(|&low, &high| self.continues(low, high))
    }

    /// Whether two bytes seem to be neighbours in one number, in some arm.
    pub(super) fn continues(&self, low: Byte, high: Byte) -> bool {
        self.continues_within(low, high, 4)
    }

    fn continues_within(&self, low: Byte, high: Byte, depth: u32) -> bool {
        match (low, high, self.test_in(&[low, high])) {
            (Byte::Part(x, i), Byte::Part(y, j), _) => {
                i + 1 == j && self.differs_only_in_sign(x, y)
            }
            (Byte::Choice(_), Byte::Choice(_), _) if depth == 0 => low != high,
            (.., Some(test)) if depth > 0 => [true, false].into_iter().any(|passes| {
                let [low, high] = [low, high].map(|byte| self.given(byte, test, passes));
                self.continues_within(low, high, depth - 1)
            }),
            _ => false,
        }
    }

    /// The arm of a byte that the inputs of this run choose.
    pub(super) fn chosen(&self, mut byte: Byte) -> Option<Byte> {
        while let Some(test) = self.test_in(&[byte]) {
            byte = self.given(byte, test, self.passes(test)?);
        }
        Some(byte)
    }

    /// The condition that the top bit of a word or of a float is set.
    pub fn top_bit(&mut self, bytes: &[Byte]) -> Id {
        let (top, size) = (bytes[bytes.len() - 1], bytes.len());
        let float = match top {
            Byte::Part(x, _) if self.is_top_of_float(top) => Some(x),
            Byte::Sign(x) => Some(x),
            Byte::Bits(_) => return self.bits(&[top])[7],
            Byte::Choice(_) if size >= 4 && self.read_whole(&[top]).is_none() => {
                let float = self.read(bytes, Sort::float_of_size(size));
                Some(float).filter(|&float| self.why_unknown(float).is_none())
            }
            _ => None,
        };
        if let Some(float) = float {
            return self.sign_bit(float);
        }
        let bytes = if self.read_whole(bytes).is_none() && self.read_whole(&[top]).is_some() {
            &[top]
        } else {
            bytes
        };
        let word = self.read(bytes, Sort::Int);
        let word = self.signed(word, 8 * bytes.len() as u32);
        self.is_negative(word)
    }

    pub fn is_top_of_float(&self, byte: Byte) -> bool {
        let Byte::Part(x, index) = byte else { return false };
        matches!((self.sort(x), index), (Sort::F32, 3) | (Sort::F64, 7))
    }

    /// Whether the processor's byte is what the model gives for the inputs of this run.
    pub fn agrees(&self, byte: Byte, actual: u8) -> bool {
        let Some(byte) = self.chosen(byte) else { return true };
        match byte {
            Byte::Known(value) => value == actual,
            Byte::Part(x, index) => match (self.sample(x), usize::from(index)) {
                (Sample::Integer(value), index) => byte_of(value, index) == actual,
                (Sample::Float(0.0), _) if self.is_top_of_float(byte) => actual & 0x7f == 0,
                (&Sample::Float(value), index) if self.sort(x) == Sort::F32 => {
                    (value as f32).to_le_bytes()[index] == actual
                }
                (Sample::Float(value), index) => value.to_le_bytes()[index] == actual,
                (Sample::Absent | Sample::Real(_), _) => true,
            },
            Byte::Sign(x) => match *self.sample(x) {
                Sample::Float(value) if value < 0.0 => actual == 0x80,
                Sample::Float(value) if value > 0.0 => actual == 0,
                _ => actual & 0x7f == 0,
            },
            Byte::Bits(index) => {
                let mut bits = self.choices.bits[index as usize].iter().enumerate();
                bits.all(|(i, &bit)| self.holds(bit) != Some(actual >> i & 1 == 0))
            }
            Byte::Plain | Byte::Choice(_) | Byte::Unknown(_) => true,
        }
    }
}

fn byte_of(value: &IBig, index: usize) -> u8 {
    (value >> (8 * index)) & 0xff_u8
}
