//! Single bits, each as a condition: those of a mask register, and those of any other byte.

use super::integers::power;
use super::{Byte, Id, Logic, Op, Sort, Values};
use crate::numbers::{IBig, bit_length};
use foldhash::HashMap;

impl Values {
    /// The bits of these bytes, from the least significant.
    pub fn bits(&mut self, bytes: &[Byte]) -> Vec<Id> {
        let mut seen = HashMap::default();
        bytes.iter().flat_map(|&byte| self.bits_of(byte, &mut seen)).collect()
    }

    fn bits_of(&mut self, byte: Byte, seen: &mut HashMap<Byte, [Id; 8]>) -> [Id; 8] {
        if let Some(&bits) = seen.get(&byte) {
            return bits;
        }
        let bits = match (byte, self.test_in(&[byte])) {
            (Byte::Known(value), _) => std::array::from_fn(|i| self.truth(value >> i & 1 == 1)),
            (Byte::Bits(index), _) => self.choices.bits[index as usize],
            (Byte::Sign(x), _) => {
                std::array::from_fn(|i| if i == 7 { self.sign_bit(x) } else { self.truth(false) })
            }
            (Byte::Part(x, index), _) if self.sort(x) == Sort::Int => {
                std::array::from_fn(|i| self.bit(x, 8 * u32::from(index) + i as u32))
            }
            (_, Some(test)) => {
                let [yes, no] =
                    [true, false].map(|passes| self.bits_of(self.given(byte, test, passes), seen));
                std::array::from_fn(|i| self.select_by(test, yes[i], no[i]))
            }
            _ => {
                let word = self.read(&[byte], Sort::Int);
                std::array::from_fn(|i| self.bit(word, i as u32))
            }
        };
        seen.insert(byte, bits);
        bits
    }

    /// The condition that a bit of an integer is set, in two's complement.
    pub fn bit(&mut self, x: Id, position: u32) -> Id {
        if self.node(x).ones >> position & 1 == 0 {
            return self.truth(false);
        } else if self.is_plainly_signed(x, position + 1) {
            return self.is_negative(x);
        }
        let (low, most) = (self.unsigned(x, position + 1), self.integer(power(position) - 1));
        self.less(most, low)
    }

    /// The bytes that have these bits, and zeros after them.
    pub fn packed(&mut self, bits: &[Id]) -> Vec<Byte> {
        let [no, yes] = [false, true].map(|holds| self.truth(holds));
        let pack = |bits: &[Id]| {
            let those = |bit| (0..bits.len()).fold(0, |all, i| all | u8::from(bits[i] == bit) << i);
            let (set, clear) = (those(yes), those(no));
            match bits.iter().find(|bit| ![no, yes].contains(bit)) {
                None => Byte::Known(set),
                // With one condition it is a choice of constants, which may choose a pointer.
                Some(&bit)
                    if self.is_mask(bit)
                        && (set | clear | those(bit)).count_ones() as usize == bits.len() =>
                {
                    self.choose(bit, Byte::Known(set | those(bit)), Byte::Known(set))
                }
                Some(_) => {
                    self.choices.bits.push(std::array::from_fn(|i| *bits.get(i).unwrap_or(&no)));
                    Byte::Bits(self.choices.bits.len() as u32 - 1)
                }
            }
        };
        bits.chunks(8).map(pack).collect()
    }

    /// Combines two conditions. A constant that settles the result hides an unknown operand.
    pub fn logic(&mut self, logic: Logic, a: Id, b: Id) -> Id {
        let a = if logic == Logic::AndNot { self.not(a) } else { a };
        let (a, b) = if self.constant(b).is_some() { (b, a) } else { (a, b) };
        match logic {
            Logic::And | Logic::AndNot => self.and(a, b),
            Logic::Or => self.or(a, b),
            Logic::Xor => self.xor(a, b),
        }
    }

    /// The low bits that an operation on integers may set.
    pub(super) fn ones_of(&self, op: &Op) -> u64 {
        let of = |id| self.node(id).ones;
        let above = |zeros| u64::MAX.checked_shl(zeros).unwrap_or(0);
        match *op {
            Op::Integer(ref value) => (value & IBig::from(u64::MAX)).try_into().unwrap_or(u64::MAX),
            Op::Add(a, b) if of(a) & of(b) == 0 => of(a) | of(b),
            Op::Add(a, b) | Op::Sub(a, b) => above((of(a) | of(b)).trailing_zeros()),
            Op::Mul(a, b) if of(b).is_power_of_two() => of(a).wrapping_mul(of(b)),
            Op::Mul(a, b) => above(of(a).trailing_zeros() + of(b).trailing_zeros()),
            Op::Mod(a, b) if of(b).is_power_of_two() && self.constant(b) == Some(&of(b).into()) => {
                of(a)
            }
            Op::Select(_, a, b) => of(a) | of(b),
            _ => u64::MAX,
        }
    }
}

/// The low bits that an integer within these bounds may set.
pub(super) fn ones_within(bounds: Option<&(IBig, IBig)>) -> u64 {
    let length = bounds.filter(|(low, _)| *low >= IBig::ZERO).map(|(_, high)| bit_length(high));
    length.filter(|&length| length < 64).map_or(u64::MAX, |length| (1 << length) - 1)
}
