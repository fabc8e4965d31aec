//! Floating-point operations. Each rounds in the format of its operands.
//!
//! Without SSE4.1, a compiler writes `floor` as a test of magnitude, a conversion to an integer
//! and back, a correction, and a copy of the sign. The rules here fold that back into `floor`.
//! A folded result may differ in the sign of a zero, so it is [`Op::Like`] the unfolded one.

use super::{Id, Op, Relation, Sort, Test, Turn, Values};
use crate::marks::PLACEHOLDER;
use crate::numbers::bit_length;
use std::ops::Range;

pub(super) const USED_EARLY: &str = "uses a value that was taken from an input before \
    obligen_begin; move that code after obligen_begin";
const NOT_FINITE: &str = "uses an infinity or a NaN, which have no model; use finite constants";
const NEGATIVE_ROOT: &str = "takes the square root of a negative number; narrow the ranges of the \
    inputs, or mend the code";

impl Values {
    pub fn float(&mut self, value: f64, sort: Sort) -> Id {
        let placeholders = [f64::from_bits(PLACEHOLDER), f32::from_bits(PLACEHOLDER as u32).into()];
        if value.is_finite() {
            self.make(Op::Float(value.to_bits()), sort)
        } else if placeholders.iter().any(|nan| nan.to_bits() == value.abs().to_bits()) {
            self.unknown(USED_EARLY)
        } else {
            self.unknown(NOT_FINITE)
        }
    }

    pub(super) fn float_constant(&self, id: Id) -> Option<f64> {
        if let Op::Float(bits) = *self.op(id) { Some(f64::from_bits(bits)) } else { None }
    }

    fn is(&self, id: Id, value: f64) -> bool {
        self.float_constant(id) == Some(value)
    }

    /// `simple`, which equals `literal` as a number, in the place of that.
    pub(super) fn like(&mut self, simple: Id, literal: Id) -> Id {
        self.make(Op::Like(self.number(simple), literal), self.sort(simple))
    }

    /// The same number, for a use to which the sign of a zero does not matter.
    pub(super) fn number(&self, id: Id) -> Id {
        if let Op::Like(simple, _) = *self.op(id) { simple } else { id }
    }

    pub(super) fn is_same(&self, a: Id, b: Id) -> bool {
        self.number(a) == self.number(b)
    }

    pub fn add(&mut self, a: Id, b: Id) -> Id {
        let sum = self.rounded(Op::Add(a, b), self.sort(a));
        match () {
            () if self.is(b, 0.0) => self.like(a, sum),
            () if self.is(a, 0.0) => self.like(b, sum),
            () => sum,
        }
    }

    pub fn sub(&mut self, a: Id, b: Id) -> Id {
        let (difference, whole) = (self.rounded(Op::Sub(a, b), self.sort(a)), self.number(a));
        // trunc(x) - (x < trunc(x)) is floor(x).
        if let (&Op::Trunc(x), &Op::Select(test, yes, no)) = (self.op(whole), self.op(b)) {
            let arms = [yes, no].map(|arm| self.float_constant(arm));
            if test == Test(Relation::Less, self.number(x), whole) && arms == [Some(1.0), Some(0.0)]
                || test == Test(Relation::AtMost, whole, self.number(x))
                    && arms == [Some(0.0), Some(1.0)]
            {
                let floor = self.floor(x);
                return self.like(floor, difference);
            }
        }
        if self.is(b, 0.0) { self.like(a, difference) } else { difference }
    }

    pub fn mul(&mut self, a: Id, b: Id) -> Id {
        match () {
            () if self.is(b, 1.0) => a,
            () if self.is(a, 1.0) => b,
            () => self.rounded(Op::Mul(a, b), self.sort(a)),
        }
    }

    pub fn div(&mut self, a: Id, b: Id) -> Id {
        self.rounded(Op::Div(a, b), self.sort(a))
    }

    pub fn sqrt(&mut self, a: Id) -> Id {
        if self.path.is_empty() || self.node(a).span[0] >= 0.0 {
            return self.rounded(Op::Sqrt(a), self.sort(a));
        }
        // The trace computes both sides of a branch, which may be there to keep `a` positive.
        let (zero, size) = (self.float(0.0, self.sort(a)), self.abs(a));
        let (root, is_negative) = (self.rounded(Op::Sqrt(size), self.sort(a)), self.less(a, zero));
        if self.settled(is_negative) == Some(true) {
            return self.unknown(NEGATIVE_ROOT);
        }
        let root = self.like(root, a);
        self.guarded(root, is_negative, self.refusal(NEGATIVE_ROOT))
    }

    /// a b + c, rounded once.
    pub fn fma(&mut self, a: Id, b: Id, c: Id) -> Id {
        if self.is(a, 1.0) || self.is(b, 1.0) {
            let product = self.mul(a, b);
            return self.add(product, c);
        }
        let fused = self.rounded(Op::Fma(a, b, c), self.sort(a));
        if !self.is(c, 0.0) {
            return fused;
        }
        let product = self.mul(a, b);
        self.like(product, fused)
    }

    /// c - a b, rounded once.
    pub fn fnma(&mut self, a: Id, b: Id, c: Id) -> Id {
        let (a, b) =
            if self.float_constant(b).is_some() { (a, self.neg(b)) } else { (self.neg(a), b) };
        self.fma(a, b, c)
    }

    pub fn fmod(&mut self, a: Id, b: Id) -> Id {
        self.make(Op::Fmod(a, b), self.sort(a))
    }

    pub fn neg(&mut self, a: Id) -> Id {
        match *self.op(a) {
            Op::Float(bits) => self.float(-f64::from_bits(bits), self.sort(a)),
            Op::Neg(inner) => inner,
            _ => self.make(Op::Neg(a), self.sort(a)),
        }
    }

    pub fn abs(&mut self, a: Id) -> Id {
        self.make(Op::Abs(self.number(a)), self.sort(a))
    }

    pub fn floor(&mut self, a: Id) -> Id {
        self.make(Op::Floor(a), self.sort(a))
    }

    pub fn ceil(&mut self, a: Id) -> Id {
        let opposite = self.neg(a);
        let below = self.floor(opposite);
        self.neg(below)
    }

    pub fn trunc(&mut self, a: Id) -> Id {
        let literal = self.make(Op::Trunc(a), self.sort(a));
        let Some(plainer) = self.with_either_zero(a) else { return literal };
        let simple = self.make(Op::Trunc(plainer), self.sort(a));
        self.like(simple, literal)
    }

    pub fn rint(&mut self, a: Id) -> Id {
        self.make(Op::Rint(a), self.sort(a))
    }

    /// A float or an exact integer, rounded to a format.
    pub fn convert(&mut self, a: Id, to: Sort) -> Id {
        let (digits, _) = to.fields();
        let is_exact = |(low, high): &_| bit_length(low).max(bit_length(high)) as u32 <= digits + 1;
        match *self.op(a) {
            Op::Truncated(x, _) if self.sort(x) == to => {
                let (whole, literal) = (self.trunc(x), self.make(Op::Convert(a), to));
                self.like(whole, literal)
            }
            _ if self.bounds(a).is_some_and(is_exact) => self.make(Op::Convert(a), to),
            _ => self.rounded(Op::Convert(a), to),
        }
    }

    /// The integer part of a float, if it is in the range of a word. Otherwise, as on the
    /// processor, the least signed word or the greatest unsigned one.
    pub fn truncated(&mut self, a: Id, range: Range<i128>) -> Id {
        let a = self.with_either_zero(a).unwrap_or(self.number(a));
        let whole = self.make(Op::Truncated(a, range.clone().into()), Sort::Int);
        let (yes, no) = (self.truth(true), self.truth(false));
        let makes_it_fit = |turn: &Turn| match *self.op(turn.condition) {
            Op::Select(test, passed, failed) if (passed, failed) == (yes, no) => {
                self.magnitude_limit(test, a).is_some_and(|known| known <= -range.start as f64)
            }
            _ => false,
        };
        if let Some(index) = self.path.iter().position(makes_it_fit) {
            let turn = self.path[index];
            self.path[index].is_checked &= self.holds(turn.condition) == Some(true);
            return whole;
        }
        let otherwise = self.integer(if range.start < 0 { range.start } else { range.end - 1 });
        let fits = self.fits(a, &range);
        self.select(fits, whole, otherwise)
    }

    /// The condition that the integer part of a float is in the range of a word, and is not the
    /// least signed word.
    pub(super) fn fits(&mut self, a: Id, range: &Range<i128>) -> Id {
        let [end, minus_one] = [range.end as f64, -1.0].map(|x| self.float(x, self.sort(a)));
        if range.start < 0 {
            let size = self.abs(a);
            return self.less(size, end);
        }
        let (is_not_low, is_not_high) = (self.less(minus_one, a), self.less(a, end));
        self.and(is_not_low, is_not_high)
    }

    /// k, if the test is |x| < k.
    fn magnitude_limit(&self, Test(relation, left, right): Test, x: Id) -> Option<f64> {
        let is_such = relation == Relation::Less && *self.op(left) == Op::Abs(self.number(x));
        self.float_constant(right).filter(|_| is_such)
    }

    pub(super) fn is_rounding_of(&self, rounded: Id, x: Id) -> bool {
        let op = self.op(self.number(rounded));
        matches!(*op, Op::Floor(y) | Op::Trunc(y) | Op::Rint(y) if self.is_same(x, y))
    }

    /// Whether the select rounds `x` unless it is so large that it is an integer already.
    pub(super) fn skips_rounding_an_integer(&self, test: Test, rounded: Id, x: Id) -> bool {
        let integral = (1u64 << self.sort(x).fields().0) as f64;
        self.is_rounding_of(rounded, x)
            && self.magnitude_limit(test, x).is_some_and(|k| k >= integral)
    }

    /// The arm for x != 0, if it is also right for x = 0. A BLAS tests for zero to save work.
    pub(super) fn skips_a_zero_term(
        &self,
        Test(relation, a, b): Test,
        yes: Id,
        no: Id,
    ) -> Option<Id> {
        let x = [(a, b), (b, a)].into_iter().find(|&(_, zero)| self.is(zero, 0.0))?.0;
        let (general, special) = match relation {
            Relation::Apart => (yes, no),
            Relation::Equal => (no, yes),
            Relation::Less | Relation::AtMost => return None,
        };
        let vanishes = |term| self.vanishes_with(term, x, 3);
        let is_special = |sum| self.is_same(sum, special);
        let is_same = match *self.op(self.number(general)) {
            Op::Add(sum, term) | Op::Sub(sum, term) if is_special(sum) => vanishes(term),
            Op::Add(term, sum) if is_special(sum) => vanishes(term),
            Op::Fma(a, b, sum) if is_special(sum) => vanishes(a) || vanishes(b),
            _ => vanishes(general) && (is_special(x) || self.is(special, 0.0)),
        };
        is_same.then_some(general)
    }

    /// Whether `term` has `x` as a factor. Every line is finite, so it is then zero if `x` is.
    pub(super) fn vanishes_with(&self, term: Id, x: Id, depth: u32) -> bool {
        let vanishes = |factor| depth > 0 && self.vanishes_with(factor, x, depth - 1);
        match *self.op(self.number(term)) {
            _ if self.is_same(term, x) => true,
            Op::Neg(a) | Op::Div(a, _) => vanishes(a),
            Op::Mul(a, b) => vanishes(a) || vanishes(b),
            _ => false,
        }
    }
}
