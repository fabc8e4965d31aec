//! Floating-point operations. Each rounds to nearest even in the format of its operands.
//!
//! Without SSE4.1, a compiler writes `floor` as a test of magnitude, a conversion to an integer
//! and back, a correction, and a copy of the sign. The rules here fold that back into `floor`.

use super::integers::power;
use super::{Id, Op, Relation, Sort, Test, Turn, Values};
use crate::marks::PLACEHOLDER;

pub(super) const USED_EARLY: &str = "uses a value that was taken from an input before \
    obligen_begin; move that code after obligen_begin";
const NOT_FINITE: &str = "uses an infinity or a NaN, which have no model; use finite constants";

impl Values {
    pub fn float(&mut self, value: f64, sort: Sort) -> Id {
        let placeholders = [f64::from_bits(PLACEHOLDER), f32::from_bits(PLACEHOLDER as u32).into()];
        if value.is_finite() {
            // Adding zero turns -0 into +0.
            self.make(Op::Float((value + 0.0).to_bits()), sort)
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

    pub fn add(&mut self, a: Id, b: Id) -> Id {
        match () {
            () if self.is(b, 0.0) => a,
            () if self.is(a, 0.0) => b,
            () => self.make(Op::Add(a, b), self.sort(a)),
        }
    }

    pub fn sub(&mut self, a: Id, b: Id) -> Id {
        // trunc(x) - (x < trunc(x)) is floor(x).
        if let (&Op::Trunc(x), &Op::Select(test, yes, no)) = (self.op(a), self.op(b)) {
            let arms = [yes, no].map(|arm| self.float_constant(arm));
            if test == Test(Relation::Less, x, a) && arms == [Some(1.0), Some(0.0)]
                || test == Test(Relation::AtMost, a, x) && arms == [Some(0.0), Some(1.0)]
            {
                return self.floor(x);
            }
        }
        if self.is(b, 0.0) { a } else { self.make(Op::Sub(a, b), self.sort(a)) }
    }

    pub fn mul(&mut self, a: Id, b: Id) -> Id {
        match () {
            () if self.is(b, 1.0) => a,
            () if self.is(a, 1.0) => b,
            () => self.make(Op::Mul(a, b), self.sort(a)),
        }
    }

    pub fn div(&mut self, a: Id, b: Id) -> Id {
        self.make(Op::Div(a, b), self.sort(a))
    }

    /// a b + c, rounded once.
    pub fn fma(&mut self, a: Id, b: Id, c: Id) -> Id {
        match () {
            () if self.is(c, 0.0) => self.mul(a, b),
            () if self.is(a, 1.0) => self.add(b, c),
            () if self.is(b, 1.0) => self.add(a, c),
            () => self.make(Op::Fma(a, b, c), self.sort(a)),
        }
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
        self.make(Op::Abs(a), self.sort(a))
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
        let a = self.with_either_zero(a).unwrap_or(a);
        self.make(Op::Trunc(a), self.sort(a))
    }

    pub fn rint(&mut self, a: Id) -> Id {
        self.make(Op::Rint(a), self.sort(a))
    }

    /// A float or an exact integer, rounded to a format.
    pub fn convert(&mut self, a: Id, to: Sort) -> Id {
        match *self.op(a) {
            Op::Truncated(x, _) if self.sort(x) == to => self.trunc(x),
            _ => self.make(Op::Convert(a), to),
        }
    }

    /// The integer part of a float, or the least word if that does not fit, as on the processor.
    pub fn truncated(&mut self, a: Id, bits: u32) -> Id {
        let a = self.with_either_zero(a).unwrap_or(a);
        let (whole, limit) = (self.make(Op::Truncated(a, bits), Sort::Int), 1u64 << (bits - 1));
        let (yes, no) = (self.truth(true), self.truth(false));
        let makes_it_fit = |turn: &Turn| match *self.op(turn.condition) {
            Op::Select(test, passed, failed) if (passed, failed) == (yes, no) => {
                self.magnitude_limit(test, a).is_some_and(|known| known <= limit as f64)
            }
            _ => false,
        };
        if let Some(index) = self.path.iter().position(makes_it_fit) {
            let turn = self.path[index];
            self.path[index].is_checked &= self.holds(turn.condition) == Some(true);
            return whole;
        }
        let (size, limit) = (self.abs(a), self.float(limit as f64, self.sort(a)));
        let (fits, least) = (self.less(size, limit), self.integer(-power(bits - 1)));
        self.select(fits, whole, least)
    }

    /// k, if the test is |x| < k.
    fn magnitude_limit(&self, Test(relation, left, right): Test, x: Id) -> Option<f64> {
        let is_such = relation == Relation::Less && *self.op(left) == Op::Abs(x);
        self.float_constant(right).filter(|_| is_such)
    }

    pub(super) fn is_rounding_of(&self, rounded: Id, x: Id) -> bool {
        [Op::Floor(x), Op::Trunc(x), Op::Rint(x)].contains(self.op(rounded))
    }

    /// Whether the select rounds `x` unless it is so large that it is an integer already.
    pub(super) fn skips_rounding_an_integer(&self, test: Test, rounded: Id, x: Id) -> bool {
        let integral = (1u64 << if self.sort(x) == Sort::F32 { 23 } else { 52 }) as f64;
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
        let is_same = match *self.op(general) {
            Op::Add(sum, term) | Op::Sub(sum, term) if sum == special => vanishes(term),
            Op::Add(term, sum) if sum == special => vanishes(term),
            Op::Fma(a, b, sum) if sum == special => vanishes(a) || vanishes(b),
            _ => vanishes(general) && (special == x || self.is(special, 0.0)),
        };
        is_same.then_some(general)
    }

    /// Whether `term` has `x` as a factor. Every line is finite, so it is then zero if `x` is.
    pub(super) fn vanishes_with(&self, term: Id, x: Id, depth: u32) -> bool {
        let vanishes = |factor| depth > 0 && self.vanishes_with(factor, x, depth - 1);
        match *self.op(term) {
            _ if term == x => true,
            Op::Neg(a) | Op::Div(a, _) => vanishes(a),
            Op::Mul(a, b) => vanishes(a) || vanishes(b),
            _ => false,
        }
    }
}
