//! Machine words. A word stands in the graph as any integer that is congruent to it, so sums and
//! low products need no `mod`. It is wrapped only where its exact value matters.

use super::integers::power;
use super::{Id, Op, Values};
use crate::numbers::{IBig, bit_length, modulo};

/// A factor of more bits is wrapped first. Products of products would otherwise grow without end.
const MAX_FACTOR_BITS: usize = 4096;

/// A coefficient, and factors that are each a node plus a constant.
pub(super) type Product = (IBig, Vec<(Id, IBig)>);

impl Values {
    /// The low `bits` of a word, read without a sign.
    pub fn unsigned(&mut self, a: Id, bits: u32) -> Id {
        self.wrap(a, IBig::ZERO, bits)
    }

    /// The low `bits` of a word, read in two's complement.
    pub fn signed(&mut self, a: Id, bits: u32) -> Id {
        self.wrap(a, -power(bits - 1), bits)
    }

    /// An integer that is congruent to the product of two words.
    pub fn low_product(&mut self, a: Id, b: Id, bits: u32) -> Id {
        let [a, b] = [a, b].map(|factor| {
            let length = |(low, high): &(IBig, IBig)| bit_length(low).max(bit_length(high));
            if self.bounds(factor).map_or(0, length) <= MAX_FACTOR_BITS {
                return factor;
            }
            // If the program has read the word exactly, that reading shows whether it has a sign.
            let read = self.wrapped.get(&(factor, bits)).copied();
            read.unwrap_or_else(|| self.signed(factor, bits))
        });
        self.times(a, b)
    }

    /// Notes that the program may compute modulo this number.
    pub(super) fn expect_modulus(&mut self, modulus: i128) {
        self.moduli.extend(u64::try_from(modulus).ok().map(odd_part).filter(|&odd| odd > 1));
    }

    /// A constant word. With its top bit set it is taken as negative, unless it is an expected
    /// modulus times a power of two. Either is right, but only one makes the wraps idle.
    pub(super) fn constant_word(&mut self, word: u64, bits: u32) -> Id {
        if self.moduli.contains(&odd_part(word)) {
            return self.integer(word);
        }
        self.integer((word << (64 - bits)) as i64 >> (64 - bits))
    }

    /// Whether a word is its own signed reading, and may be negative.
    pub fn is_plainly_signed(&self, a: Id, bits: u32) -> bool {
        let half = power(bits - 1);
        self.bounds(a).is_some_and(|(low, high)| (-&half..IBig::ZERO).contains(low) && *high < half)
    }

    /// The integer in [least, least + 2^bits) that is congruent to `word`.
    fn wrap(&mut self, word: Id, least: IBig, bits: u32) -> Id {
        if self.node(word).ones.trailing_zeros() >= bits {
            return self.integer(0);
        }
        let mut a = word;
        loop {
            let Some((low, high)) = self.bounds(a) else { return a };
            let [first, last] = [low, high].map(|end| (end - &least) >> bits as usize);
            if first == last {
                return self.offset(a, -(first << bits as usize));
            }
            let Some(plainer) = self.without_multiples(a, bits) else { break };
            a = plainer;
        }
        let (above, modulus) = (self.offset(a, -&least), self.integer(power(bits)));
        let key = (self.as_product(above, bits), bits);
        let shared = self.remainders.get(&key).copied();
        let wrapped = shared.unwrap_or_else(|| self.exact(Op::Mod, above, modulus));
        self.remainders.insert(key, wrapped);
        let wrapped = self.offset(wrapped, least);
        self.wrapped.insert((word, bits), wrapped);
        wrapped
    }

    /// An integer modulo 2^bits, in a form that congruent ones tend to share. A Montgomery product
    /// subtracts two products whose low halves are equal, and then those are one line of the trace.
    fn as_product(&self, id: Id, bits: u32) -> Product {
        let (mut open, mut coefficient, mut factors) = (vec![id], IBig::ONE, Vec::new());
        while let Some(id) = open.pop() {
            let (mut x, mut offset) = self.split_offset(id);
            while let Op::Mod(rest, by) = *self.op(x)
                && self.is_multiple(by, bits)
            {
                let inner = self.split_offset(rest);
                (x, offset) = (inner.0, offset + inner.1);
            }
            let offset = modulo(&offset, &power(bits));
            match *self.op(x) {
                Op::Integer(ref value) => coefficient *= value + offset,
                Op::Mul(a, b) if offset.is_zero() && open.len() + factors.len() < 4 => {
                    open.extend([a, b])
                }
                _ => factors.push((x, offset)),
            }
        }
        factors.sort();
        (modulo(&coefficient, &power(bits)), factors)
    }

    /// A congruent integer, without a higher lane of a vector or a wrap that is at least as wide.
    fn without_multiples(&mut self, a: Id, bits: u32) -> Option<Id> {
        match *self.op(a) {
            Op::Add(rest, by) | Op::Mod(rest, by) if self.is_multiple(by, bits) => Some(rest),
            // A sum of wrapped terms, as multiply-adds on 52 bits make.
            Op::Add(first, second) if matches!(self.op(second), Op::Mod(..)) => {
                let second = self.without_multiples(second, bits)?;
                let first = self.without_multiples(first, bits)?;
                Some(self.plus(first, second))
            }
            _ => None,
        }
    }

    /// The same low `bits`, without the wraps of its terms, or the rest of their registers. C widens
    /// each operand of 8 or 16 bits before it adds them, which matters only to the bits dropped.
    pub(super) fn narrowed(&mut self, a: Id, bits: u32, depth: u32) -> Id {
        let (operation, x, y): (fn(&mut Self, Id, Id) -> Id, _, _) = match *self.op(a) {
            _ if depth == 0 => return a,
            _ if self.is_multiple(a, bits) => return self.integer(0),
            Op::Mod(rest, by) if self.is_multiple(by, bits) => {
                return self.narrowed(rest, bits, depth - 1);
            }
            Op::Add(x, y) => (Self::plus, x, y),
            Op::Sub(x, y) => (Self::minus, x, y),
            _ => return a,
        };
        let terms = [x, y].map(|term| self.narrowed(term, bits, depth - 1));
        if terms == [x, y] { a } else { operation(self, terms[0], terms[1]) }
    }

    /// Whether its constants show it to be a multiple of 2^bits.
    fn is_multiple(&self, id: Id, bits: u32) -> bool {
        let divides = |id| self.constant(id).is_some_and(|value| (value % power(bits)).is_zero());
        match *self.op(id) {
            Op::Select(_, yes, no) => divides(yes) && divides(no),
            Op::Mul(_, factor) => divides(factor),
            _ => divides(id),
        }
    }
}

fn odd_part(x: u64) -> u64 {
    x.checked_shr(x.trailing_zeros()).unwrap_or(0)
}
