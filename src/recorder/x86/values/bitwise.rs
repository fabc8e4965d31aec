//! `and`, `or` and `xor`. Each takes the plainest form that applies: a choice for a mask, a sign
//! change for a float, remainders for a constant, a sum for fields that do not overlap, and else
//! one condition for each bit.

use super::integers::power;
use super::{Byte, Id, Sort, Test, Values, constant_of};

const NO_MODEL: &str = "combines the bits of two masked values, or of a float whose exponent \
    varies, which has no model; use arithmetic or a comparison instead";
/// Two long chains of choices combine into too many.
const MAX_COMBINATIONS: usize = 10_000;
/// A constant above so many zeros may be an exponent, which the other operand is meant to fit under.
const ROOM_FOR_A_FRACTION: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Logic {
    And,
    /// not(first) and second.
    AndNot,
    Or,
    Xor,
}

impl Values {
    /// Combines two registers, number by number.
    pub fn bitwise(&mut self, logic: Logic, a: &[Byte], b: &[Byte]) -> Vec<Byte> {
        self.choices.combinations.clear();
        let mut result = Vec::new();
        for end in 1..=a.len() {
            let goes_on = |x: &[Byte]| self.continues(x[end - 1], x[end]);
            if end == a.len() || end % 8 == 0 || !goes_on(a) && !goes_on(b) {
                let number = result.len()..end;
                result.extend(self.on_numbers(logic, &a[number.clone()], &b[number]));
            }
        }
        result
    }

    fn on_numbers(&mut self, logic: Logic, a: &[Byte], b: &[Byte]) -> Vec<Byte> {
        let is_all = |x: &[Byte], value| x.iter().all(|&byte| byte == Byte::Known(value));
        let is_trivial =
            |x| is_all(x, 0) || matches!(logic, Logic::And | Logic::Or) && is_all(x, 0xff);
        let by_bytes = is_trivial(a)
            || is_trivial(b)
            || a == b && logic != Logic::Xor
            || logic == Logic::Or && self.are_alternatives(a[0], b[0])
            || a.iter().chain(b).any(|byte| matches!(byte, Byte::Bits(_)));
        let words = if by_bytes { None } else { self.word_in(a, b).zip(self.word_in(b, a)) };
        let [a, b] = match words {
            Some((x, y)) if self.is_mask(x) && self.is_mask(y) => {
                [x, y].map(|x| self.bytes(x, a.len()))
            }
            Some((x, y)) => return self.on_integers(logic, [(x, a), (y, b)]),
            None => [a, b].map(<[_]>::to_vec),
        };
        a.into_iter().zip(b).map(|(a, b)| self.combine(logic, a, b)).collect()
    }

    /// Whether two values seem meant never to overlap: one is masked off in this run, by a test of
    /// the other's sign or of what the other's mask tests. A guard then makes the plainest trace.
    fn are_alternatives(&self, a: Byte, b: Byte) -> bool {
        let tests_sign = self.test_in(&[a, b]).is_some_and(|test| self.is_constant(test.2));
        let tested = |byte| match (byte, self.test_in(&[byte])) {
            (Byte::Part(x, _), _) if tests_sign => vec![x],
            (_, Some(Test(_, x, y))) if self.has_zero_arm(byte) => vec![x, y],
            _ => vec![],
        };
        [a, b].into_iter().any(|byte| self.chosen(byte) == Some(Byte::Known(0)))
            && tested(a).iter().any(|&x| tested(b).contains(&x) && !self.is_constant(x))
    }

    /// The bytes as an integer. A float counts only beside a constant that is more than a sign mask.
    fn word_in(&mut self, bytes: &[Byte], other: &[Byte]) -> Option<Id> {
        let sign = 1_u64 << (8 * bytes.len() - 1);
        let is_field = |mask| ![0, sign - 1, sign, sign | (sign - 1)].contains(&mask);
        let word = self.read_whole(bytes).or_else(|| {
            let is_wanted = bytes.len() >= 4 && constant_of(other).is_some_and(is_field);
            is_wanted.then(|| self.read(bytes, Sort::Int))
        });
        word.filter(|&word| self.why_unknown(word).is_none())
    }

    fn on_integers(&mut self, logic: Logic, operands: [(Id, &[Byte]); 2]) -> Vec<Byte> {
        let [(x, a), (y, b)] = operands;
        let (size, width) = (a.len(), 8 * a.len() as u32);
        let mask = operands
            .into_iter()
            .find(|&(word, bytes)| self.is_mask(word) || self.has_zero_arm(bytes[0]));
        if let Some(test) = mask.and_then(|(_, bytes)| self.test_in(bytes)) {
            let [yes, no] = [true, false].map(|passes| {
                let [a, b] = [a, b].map(|bytes| self.given_each(bytes, test, passes));
                self.on_numbers(logic, &a, &b)
            });
            return yes.into_iter().zip(no).map(|(yes, no)| self.choice(test, yes, no)).collect();
        } else if logic == Logic::AndNot {
            let ones = self.integer(-1);
            let opposite = self.minus(ones, x);
            let opposite = self.bytes(opposite, size);
            return self.on_numbers(Logic::And, &opposite, b);
        }
        let field = match (constant_of(a), constant_of(b)) {
            (Some(mask), _) => Some(self.with_constant(logic, y, mask, width)),
            (_, Some(mask)) => Some(self.with_constant(logic, x, mask, width)),
            _ => self.with_bit(logic, x, y, width).or_else(|| self.with_bit(logic, y, x, width)),
        };
        let general = match field {
            Some(word) => self.bytes(word, size),
            None => {
                let pairs = self.bytes(x, size).into_iter().zip(self.bytes(y, size));
                pairs.map(|(a, b)| self.bit_by_bit(logic, a, b)).collect()
            }
        };
        if logic == Logic::And {
            return general;
        }
        let (are_disjoint, sum) = (self.are_disjoint(x, y, width), self.plus(x, y));
        let sum = self.bytes(sum, size);
        self.choose_each(are_disjoint, &sum, &general)
    }

    /// A condition under which two words have no bit in common.
    fn are_disjoint(&mut self, x: Id, y: Id, width: u32) -> Id {
        let ones = |id| self.node(id).ones & u64::MAX >> (64 - width);
        let zeros = |id| ones(id).trailing_zeros();
        let (low, high) = if zeros(x) < zeros(y) { (x, y) } else { (y, x) };
        let room = zeros(high);
        let is_meant = match self.constant(high) {
            Some(_) => room >= ROOM_FOR_A_FRACTION && ones(high).count_ones() > 1,
            None => room > 0 && self.constant(low).is_none(),
        };
        if ones(x) & ones(y) == 0 || !is_meant {
            return self.truth(ones(x) & ones(y) == 0);
        }
        let (low, limit) = (self.unsigned(low, width), self.integer(power(room)));
        self.less(low, limit)
    }

    fn with_constant(&mut self, logic: Logic, word: Id, mask: u64, width: u32) -> Id {
        let signed = self.integer((mask << (64 - width)) as i64 >> (64 - width));
        if logic == Logic::Xor && mask == 1 << (width - 1) {
            // The carry leaves the word.
            return self.plus(word, signed);
        }
        // Each run of ones keeps the difference of two remainders.
        let (mut common, mut rest) = (self.integer(0), mask);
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
            self.nodes[common.0 as usize].ones &= mask | u64::MAX.checked_shl(width).unwrap_or(0);
            return common;
        }
        let (only_in_mask, only_in_word) = (self.minus(signed, common), self.minus(word, common));
        let result = self.plus(if logic == Logic::Or { word } else { only_in_word }, only_in_mask);
        let length = u64::BITS - mask.leading_zeros();
        if length < width && result > word {
            self.patched.insert(result, (word, length));
        }
        result
    }

    /// Combines a word with another that is 0 or 1.
    fn with_bit(&mut self, logic: Logic, word: Id, bit: Id, width: u32) -> Option<Id> {
        self.bounds(bit).filter(|(least, most)| least.is_zero() && most.is_one())?;
        let [set, clear] = [1, 0].map(|mask| self.with_constant(logic, word, mask, width));
        Some(self.select(bit, set, clear))
    }

    fn bit_by_bit(&mut self, logic: Logic, a: Byte, b: Byte) -> Byte {
        let ([x, y], zeros) = ([a, b].map(|byte| self.bits(&[byte])), [self.truth(false); 8]);
        match logic {
            Logic::Or | Logic::Xor if x == zeros => b,
            Logic::Or | Logic::Xor if y == zeros => a,
            _ => {
                let bits: Vec<_> = x.iter().zip(y).map(|(&x, y)| self.logic(logic, x, y)).collect();
                self.packed(&bits)[0]
            }
        }
    }

    fn has_zero_arm(&self, byte: Byte) -> bool {
        let arms = |test| [true, false].map(|passes| self.given(byte, test, passes));
        self.test_in(&[byte]).is_some_and(|test| arms(test).contains(&Byte::Known(0)))
    }

    /// Combines two bytes, arm by arm.
    fn combine(&mut self, logic: Logic, a: Byte, b: Byte) -> Byte {
        use {Byte::*, Logic::*};
        match (logic, a, b) {
            (And, Known(a), Known(b)) => return Known(a & b),
            (Or, Known(a), Known(b)) => return Known(a | b),
            (Xor, Known(a), Known(b)) => return Known(a ^ b),
            (AndNot, Known(a), b) => return self.combine(And, Known(!a), b),
            (And | Or | Xor, Known(_), _) => return self.combine(logic, b, a),
            (And | AndNot, _, Known(0)) | (Or, _, Known(0xff)) => return b,
            (And, _, Known(0xff)) | (Or | Xor, _, Known(0)) => return a,
            (And | Or, ..) if a == b => return a,
            (_, Bits(_), _) | (_, _, Bits(_)) => return self.bit_by_bit(logic, a, b),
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
                let is_set = self.sign_bit(x);
                let [set, clear] = [0x80, 0].map(|sign| self.combine(logic, Known(sign), b));
                return Some(self.choose(is_set, set, clear));
            }
            (Sign(_), Sign(_)) => return Some(self.bit_by_bit(logic, a, b)),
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
