//! `and`, `or` and `xor`: on masks, on the sign bits of floats, and on fields of integers.

use super::{Byte, Id, Op, Sort, Values, constant_of};
use crate::numbers::IBig;

const NO_MODEL: &str = "combines the bits of values that depend on the inputs, which has a model \
    only for masks, sign bits and constant fields; use arithmetic or a comparison instead";
/// Two long chains of choices combine into too many.
const MAX_COMBINATIONS: usize = 10_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Logic {
    And,
    /// not(first) and second.
    AndNot,
    Or,
    Xor,
}

impl Values {
    /// Combines two words of at most eight bytes.
    pub fn bitwise(&mut self, logic: Logic, a: &[Byte], b: &[Byte]) -> Vec<Byte> {
        let field = match (logic, constant_of(a), constant_of(b)) {
            (Logic::AndNot, Some(mask), None) => self.with_constant(Logic::And, b, !mask),
            (Logic::AndNot, ..) => None,
            (_, Some(mask), None) => self.with_constant(logic, b, mask),
            (_, None, Some(mask)) => self.with_constant(logic, a, mask),
            (_, None, None) if logic != Logic::And => self
                .disjoint_sum(a, b)
                .or_else(|| self.with_bit(logic, a, b))
                .or_else(|| self.with_bit(logic, b, a)),
            _ => None,
        };
        if let Some(word) = field {
            return self.bytes(word, a.len());
        }
        self.choices.combinations.clear();
        a.iter().zip(b).map(|(&a, &b)| self.combine(logic, a, b)).collect()
    }

    /// The word, if it is an integer that is more than a mask.
    fn word_in(&mut self, bytes: &[Byte]) -> Option<Id> {
        let word = self.read_whole(bytes)?;
        (!self.is_mask(word)).then_some(word)
    }

    fn with_constant(&mut self, logic: Logic, bytes: &[Byte], mask: u64) -> Option<Id> {
        let width = 8 * bytes.len() as u32;
        let (word, mut rest) = (self.word_in(bytes)?, mask & (u64::MAX >> (64 - width)));
        let length = u64::BITS - rest.leading_zeros();
        let mask = self.integer((mask << (64 - width)) as i64 >> (64 - width));
        // Each run of ones keeps the difference of two remainders.
        let mut common = self.integer(0);
        while rest != 0 {
            let from = rest.trailing_zeros();
            let to = from + (rest >> from).trailing_ones();
            let upper = if to == width { word } else { self.unsigned(word, to) };
            let lower = if from == 0 { self.integer(0) } else { self.unsigned(word, from) };
            let field = self.minus(upper, lower);
            common = self.plus(common, field);
            rest &= u64::MAX.checked_shl(to).unwrap_or(0);
        }
        if logic == Logic::And {
            return Some(common);
        }
        let only_in_mask = self.minus(mask, common);
        let only_in_word = if common == word { self.integer(0) } else { self.minus(word, common) };
        let result = self.plus(if logic == Logic::Or { word } else { only_in_word }, only_in_mask);
        if length < width && result > word {
            self.patched.insert(result, (word, length));
        }
        Some(result)
    }

    /// Combines a word with another that is 0 or 1.
    fn with_bit(&mut self, logic: Logic, bytes: &[Byte], bit: &[Byte]) -> Option<Id> {
        let bit = self.read_whole(bit)?;
        self.bounds(bit).filter(|(least, most)| least.is_zero() && most.is_one())?;
        let (set, clear) =
            (self.with_constant(logic, bytes, 1)?, self.with_constant(logic, bytes, 0)?);
        Some(self.select(bit, set, clear))
    }

    /// a + b, if one lies wholly below the lowest bit that the other can have.
    fn disjoint_sum(&mut self, a: &[Byte], b: &[Byte]) -> Option<Id> {
        let (a, b) = (self.word_in(a)?, self.word_in(b)?);
        (self.fits_below(a, b) || self.fits_below(b, a)).then(|| self.plus(a, b))
    }

    fn fits_below(&self, low: Id, high: Id) -> bool {
        let Op::Mul(_, factor) = *self.op(high) else { return false };
        let zeros = self.constant(factor).and_then(|factor| factor.trailing_zeros());
        let fits = |(zeros, (least, most)): (usize, &(_, _))| {
            [least, most].iter().all(|&end: &&IBig| (end >> zeros).is_zero())
        };
        zeros.zip(self.bounds(low)).is_some_and(fits)
    }

    fn combine(&mut self, logic: Logic, a: Byte, b: Byte) -> Byte {
        use {Byte::Known, Logic::*};
        match (logic, a, b) {
            (And, Known(a), Known(b)) => return Known(a & b),
            (Or, Known(a), Known(b)) => return Known(a | b),
            (Xor, Known(a), Known(b)) => return Known(a ^ b),
            (AndNot, Known(a), b) => return self.combine(And, Known(!a), b),
            (And | Or | Xor, Known(_), _) => return self.combine(logic, b, a),
            (And | AndNot, _, Known(0)) | (Or, _, Known(0xff)) => return b,
            (And, _, Known(0xff)) | (Or | Xor, _, Known(0)) => return a,
            (And | Or, ..) if a == b => return a,
            _ => {}
        }
        let Some(test) = self.test_in(&[b, a]) else {
            let unknown = [a, b].into_iter().find(|byte| matches!(byte, Byte::Unknown(_)));
            let signed = unknown.or_else(|| self.on_sign(logic, a, b));
            return signed.unwrap_or_else(|| Byte::Unknown(self.unknown(NO_MODEL)));
        };
        if let Some(&byte) = self.choices.combinations.get(&(logic, a, b)) {
            return byte;
        } else if self.choices.combinations.len() > MAX_COMBINATIONS {
            return Byte::Unknown(self.unknown(NO_MODEL));
        }
        let [yes, no] = [true, false].map(|passes| {
            self.combine(logic, self.given(a, test, passes), self.given(b, test, passes))
        });
        let byte = self.choice(test, yes, no);
        self.choices.combinations.insert((logic, a, b), byte);
        byte
    }

    /// The top byte of a float, of which only the sign bit changes or is kept.
    fn on_sign(&mut self, logic: Logic, a: Byte, b: Byte) -> Option<Byte> {
        use {Byte::*, Logic::*};
        let (y, index) = match (a, b) {
            (Sign(_), Part(..)) if logic != AndNot => return self.on_sign(logic, b, a),
            (Sign(x), Known(_)) => {
                let is_set = self.sign_bit(x, None);
                let [set, clear] = [0x80, 0].map(|sign| self.combine(logic, Known(sign), b));
                return Some(self.choose(is_set, set, clear));
            }
            (Part(y, index), _) if self.is_top_of_float(a) => (y, index),
            _ => return None,
        };
        let result = match (logic, b) {
            (And, Known(0x80)) => return Some(Sign(y)),
            (And, Known(0x7f)) => self.abs(y),
            (Xor, Known(0x80)) => self.neg(y),
            (Or, Known(0x80)) => {
                let size = self.abs(y);
                self.neg(size)
            }
            (Or, Sign(x)) if self.sort(x) == self.sort(y) => self.or_sign(y, x),
            (Xor, Sign(x)) if self.sort(x) == self.sort(y) => self.xor_sign(y, x),
            _ => return None,
        };
        Some(if self.sort(result) == Sort::Int { Unknown(result) } else { Part(result, index) })
    }
}
