//! Exact integers, and the machine words that they stand for.
//!
//! Each has bounds, by plain interval arithmetic. They serve to leave out a wrap that cannot
//! happen, and a branch that cannot be taken.

use super::{Id, Op, Relation, Sort, Test, Values};
use crate::numbers::{IBig, bit_length, modulo};

/// An operation is pushed into a select of constants that has at most this many levels. So a
/// flag that is widened, negated or scaled is still seen to be a mask.
const MASK_DEPTH: u32 = 3;

pub fn power(bits: u32) -> IBig {
    IBig::ONE << bits as usize
}

impl Values {
    pub fn integer(&mut self, value: impl Into<IBig>) -> Id {
        self.make(Op::Integer(value.into()), Sort::Int)
    }

    pub fn constant(&self, id: Id) -> Option<&IBig> {
        if let Op::Integer(value) = self.op(id) { Some(value) } else { None }
    }

    pub fn plus(&mut self, a: Id, b: Id) -> Id {
        self.exact(Op::Add, a, b)
    }

    pub fn minus(&mut self, a: Id, b: Id) -> Id {
        match *self.op(a) {
            Op::Add(first, second) if first == b => second,
            Op::Unknown(_) => a,
            _ if a == b => self.integer(0),
            _ => self.exact(Op::Sub, a, b),
        }
    }

    pub fn times(&mut self, a: Id, b: Id) -> Id {
        self.exact(Op::Mul, a, b)
    }

    pub fn offset(&mut self, a: Id, by: impl Into<IBig>) -> Id {
        let by = self.integer(by);
        self.plus(a, by)
    }

    pub fn negative(&mut self, a: Id) -> Id {
        let zero = self.integer(0);
        self.minus(zero, a)
    }

    pub fn is_negative(&mut self, a: Id) -> Id {
        let zero = self.integer(0);
        self.less(a, zero)
    }

    pub fn shift_left(&mut self, a: Id, count: u32) -> Id {
        let factor = self.integer(power(count));
        self.times(a, factor)
    }

    /// floor(a / 2^count).
    pub fn shift_right(&mut self, a: Id, count: u32) -> Id {
        let Some((low, high)) = self.bounds(a) else { return a };
        let (least, most) = (low >> count as usize, high >> count as usize);
        if &most - &least <= IBig::ONE {
            let step = self.integer(&most << count as usize);
            let (is_below, least, most) =
                (self.less(a, step), self.integer(least), self.integer(most));
            return self.select(is_below, least, most);
        }
        let (rest, divisor) = (self.unsigned(a, count), self.integer(power(count)));
        let multiple = self.minus(a, rest);
        self.exact(Op::Div, multiple, divisor)
    }

    /// C's quotient and remainder, for a positive constant divisor.
    pub fn divide(&mut self, a: Id, divisor: Id) -> (Id, Id) {
        let is_natural = self.bounds(a).is_some_and(|(low, _)| *low >= IBig::ZERO);
        let remainder = self.exact(if is_natural { Op::Mod } else { Op::Fmod }, a, divisor);
        let multiple = self.minus(a, remainder);
        (self.exact(Op::Div, multiple, divisor), remainder)
    }

    /// The low `bits` of a word, read without a sign.
    pub fn unsigned(&mut self, a: Id, bits: u32) -> Id {
        self.wrap(a, IBig::ZERO, bits)
    }

    /// The low `bits` of a word, read in two's complement.
    pub fn signed(&mut self, a: Id, bits: u32) -> Id {
        self.wrap(a, -power(bits - 1), bits)
    }

    /// The same word. Products of products would otherwise grow without end.
    pub fn shortened(&mut self, a: Id, bits: u32) -> Id {
        let is_long = |(low, high): &(IBig, IBig)| bit_length(low).max(bit_length(high)) > 256;
        if self.bounds(a).is_some_and(is_long) { self.signed(a, bits) } else { a }
    }

    /// The integer in [least, least + 2^bits) that is congruent to `a`.
    fn wrap(&mut self, mut a: Id, least: IBig, bits: u32) -> Id {
        loop {
            let Some((low, high)) = self.bounds(a) else { return a };
            let [first, last] = [low, high].map(|end| (end - &least) >> bits as usize);
            if first == last {
                return self.offset(a, -(first << bits as usize));
            }
            // A higher lane of a vector, a higher flag of `movmskps`, or a wider wrap drops out.
            match *self.op(a) {
                Op::Add(rest, by) | Op::Mod(rest, by) if self.is_multiple(by, bits) => a = rest,
                _ => break,
            }
        }
        let (above, modulus) = (self.offset(a, -&least), self.integer(power(bits)));
        let wrapped = self.exact(Op::Mod, above, modulus);
        self.offset(wrapped, least)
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

    fn exact(&mut self, operation: fn(Id, Id) -> Op, a: Id, b: Id) -> Id {
        if let Some(folded) = self.through_mask(a, b, &|v, a, b| v.exact(operation, a, b)) {
            return folded;
        }
        let is = |id, value: u8| self.constant(id) == Some(&value.into());
        let id = match operation(a, b) {
            Op::Add(..) | Op::Sub(..) if is(b, 0) => a,
            Op::Mul(..) | Op::Div(..) if is(b, 1) => a,
            Op::Add(..) if is(a, 0) => b,
            Op::Mul(..) if is(a, 1) => b,
            op => self.make(op, Sort::Int),
        };
        match (self.op(id).operands().iter().all(|&x| self.constant(x).is_some()), self.sample(id))
        {
            (true, super::Sample::Integer(value)) if !matches!(self.op(id), Op::Input(_)) => {
                self.integer(value.clone())
            }
            _ => id,
        }
    }

    pub(super) fn compare_integers(&mut self, relation: Relation, a: Id, b: Id) -> Id {
        let opposite = match relation {
            Relation::AtMost => Some(self.less(b, a)),
            Relation::Apart => Some(self.equal(a, b)),
            Relation::Less | Relation::Equal => None,
        };
        if let Some(opposite) = opposite {
            return self.not(opposite);
        } else if let Some(folded) = self.through_mask(a, b, &|v, a, b| v.compare(relation, a, b)) {
            return folded;
        }
        if let (Some((a_low, a_high)), Some((b_low, b_high))) = (self.bounds(a), self.bounds(b)) {
            let (always, never) = match relation {
                Relation::Less => (a_high < b_low, a_low >= b_high),
                _ => (a_low == b_high && a_high == b_low, a_high < b_low || b_high < a_low),
            };
            if always || never {
                return self.truth(always);
            }
        }
        let is_zero = |id| self.constant(id).is_some_and(IBig::is_zero);
        match (self.op(a), self.op(b)) {
            (&Op::Sub(x, y), _) if is_zero(b) => self.compare(relation, x, y),
            (_, &Op::Sub(x, y)) if is_zero(a) => self.compare(relation, y, x),
            _ => self.condition(Test(relation, a, b)),
        }
    }

    /// Applies `f` inside a mask, if one operand is a mask and the other a constant.
    fn through_mask(&mut self, a: Id, b: Id, f: &dyn Fn(&mut Self, Id, Id) -> Id) -> Option<Id> {
        let (test, yes, no) = match (self.op(a), self.op(b)) {
            (&Op::Select(test, x, y), Op::Integer(_)) if self.is_mask(a) => (test, (x, b), (y, b)),
            (Op::Integer(_), &Op::Select(test, x, y)) if self.is_mask(b) => (test, (a, x), (a, y)),
            _ => return None,
        };
        let (yes, no) = (f(self, yes.0, yes.1), f(self, no.0, no.1));
        Some(self.select_by(test, yes, no))
    }

    /// Whether it is a constant, or a small select of constants.
    pub(super) fn is_mask(&self, id: Id) -> bool {
        self.is_mask_within(id, MASK_DEPTH)
    }

    fn is_mask_within(&self, id: Id, depth: u32) -> bool {
        match *self.op(id) {
            Op::Select(_, yes, no) if depth > 0 => {
                self.is_mask_within(yes, depth - 1) && self.is_mask_within(no, depth - 1)
            }
            _ => self.constant(id).is_some(),
        }
    }

    pub(super) fn bounds(&self, id: Id) -> Option<&(IBig, IBig)> {
        self.node(id).bounds.as_deref()
    }

    pub(super) fn bound(&self, op: &Op) -> Option<(IBig, IBig)> {
        let corners = |a, b, f: fn(&IBig, &IBig) -> IBig| {
            let ((a, b), (c, d)) = (self.bounds(a)?, self.bounds(b)?);
            let values = [f(a, c), f(a, d), f(b, c), f(b, d)];
            Some((values.iter().min()?.clone(), values.iter().max()?.clone()))
        };
        match *op {
            Op::Integer(ref value) => Some((value.clone(), value.clone())),
            Op::Truncated(_, bits) => Some((-power(bits - 1), power(bits - 1) - 1)),
            Op::Add(a, b) => corners(a, b, |a, b| a + b),
            Op::Sub(a, b) => corners(a, b, |a, b| a - b),
            Op::Mul(a, b) => corners(a, b, |a, b| a * b),
            // The divisor is a positive constant, and the quotient is an integer.
            Op::Div(a, b) => {
                let ((low, high), divisor) = (self.bounds(a)?, self.constant(b)?);
                Some((
                    (low + modulo(&-low, divisor)) / divisor,
                    (high - modulo(high, divisor)) / divisor,
                ))
            }
            Op::Mod(_, b) => Some((IBig::ZERO, self.constant(b)? - 1)),
            Op::Fmod(_, b) => Some((1 - self.constant(b)?, self.constant(b)? - 1)),
            Op::Select(_, yes, no) => {
                let ((a, b), (c, d)) = (self.bounds(yes)?, self.bounds(no)?);
                Some((a.min(c).clone(), b.max(d).clone()))
            }
            Op::Guarded(value, ..) => self.bounds(value).cloned(),
            _ => None,
        }
    }
}
