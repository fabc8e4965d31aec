//! Arithmetic on exact integers, and their comparison.

use super::{Id, Op, Relation, Sort, Test, Values};
use crate::numbers::IBig;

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
        let (a, b) = if self.constant(a).is_some() { (b, a) } else { (a, b) };
        match (self.op(a), self.constant(b)) {
            (&Op::Add(rest, first), Some(second)) if self.constant(first).is_some() => {
                let both = self.split_offset(a).1 + second;
                self.offset(rest, both)
            }
            _ => self.exact(Op::Add, a, b),
        }
    }

    /// x and c, where `id` is x + c for a constant c.
    pub(super) fn split_offset(&self, id: Id) -> (Id, IBig) {
        let split = match *self.op(id) {
            Op::Add(x, c) => self.constant(c).map(|c| (x, c.clone())),
            Op::Sub(x, c) => self.constant(c).map(|c| (x, -c)),
            _ => None,
        };
        split.unwrap_or((id, IBig::ZERO))
    }

    pub fn minus(&mut self, a: Id, b: Id) -> Id {
        let [(x, c), (y, d)] = [a, b].map(|id| self.split_offset(id));
        match *self.op(a) {
            Op::Add(first, second) if first == b => second,
            Op::Unknown(_) => a,
            _ if x == y => self.integer(c - d),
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
        let a = self.patched.get(&a).filter(|old| old.1 <= count).map_or(a, |old| old.0);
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

    /// C's quotient and remainder. A divisor of zero counts as one.
    pub fn divide(&mut self, a: Id, divisor: Id) -> (Id, Id) {
        let (size, one) = (self.absolute(divisor), self.integer(1));
        let size = self.if_less(size, one, one, size);
        let is_natural = self.bounds(a).is_some_and(|(low, _)| *low >= IBig::ZERO);
        let remainder = self.exact(if is_natural { Op::Mod } else { Op::Fmod }, a, size);
        let multiple = self.minus(a, remainder);
        let quotient = self.exact(Op::Div, multiple, size);
        (self.negated_if_negative(quotient, divisor), remainder)
    }

    pub fn absolute(&mut self, a: Id) -> Id {
        self.negated_if_negative(a, a)
    }

    pub fn negated_if_negative(&mut self, a: Id, tested: Id) -> Id {
        let (zero, opposite) = (self.integer(0), self.negative(a));
        self.if_less(tested, zero, opposite, a)
    }

    pub fn sum(&mut self, terms: impl IntoIterator<Item = Id>) -> Id {
        let zero = self.integer(0);
        terms.into_iter().fold(zero, |sum, term| self.plus(sum, term))
    }

    pub(super) fn exact(&mut self, operation: fn(Id, Id) -> Op, a: Id, b: Id) -> Id {
        if let Some(folded) = self.through_mask(a, b, &|v, a, b| v.exact(operation, a, b)) {
            return folded;
        }
        let is = |id, value: u8| self.constant(id) == Some(&value.into());
        let id = match operation(a, b) {
            Op::Add(..) | Op::Sub(..) if is(b, 0) => a,
            Op::Mul(..) | Op::Div(..) if is(b, 1) => a,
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
}
