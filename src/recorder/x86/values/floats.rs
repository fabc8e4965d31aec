//! Floating-point operations. Each rounds to nearest even in the format of its operands.
//!
//! Without SSE4.1, a compiler writes `floor` as a test of magnitude, a conversion to an integer
//! and back, a correction, and a copy of the sign. The rules here fold that back into `floor`.

use super::integers::power;
use super::{Id, Op, Relation, Sort, Test, Values};
use crate::marks::PLACEHOLDER;

pub(super) const USED_EARLY: &str = "uses a value that was taken from an input before \
    obligen_begin; move that code after obligen_begin";
const NOT_FINITE: &str = "uses an infinity or a NaN, which have no model; use finite constants";
const SIGN_OF_ZERO: &str = "depends on the sign bit of a number that may be zero, and the sign of \
    zero has no model; compare with zero instead";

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

    fn float_constant(&self, id: Id) -> Option<f64> {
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
        if let (&Op::Trunc(x), &Op::Select(test, one, zero)) = (self.op(a), self.op(b))
            && self.is(one, 1.0)
            && self.is(zero, 0.0)
            && test == Test(Relation::Less, x, a)
        {
            return self.floor(x);
        }
        // The same, with the test written as not (trunc(x) <= x).
        if let (&Op::Trunc(x), &Op::Select(test, zero, one)) = (self.op(a), self.op(b))
            && self.is(one, 1.0)
            && self.is(zero, 0.0)
            && test == Test(Relation::AtMost, a, x)
        {
            return self.floor(x);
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
        self.make(Op::Trunc(a), self.sort(a))
    }

    pub fn rint(&mut self, a: Id) -> Id {
        self.make(Op::Rint(a), self.sort(a))
    }

    /// The nearest integer, with ties away from zero.
    pub fn round(&mut self, a: Id) -> Id {
        // Both the fraction and its double are exact.
        let whole = self.trunc(a);
        let fraction = self.sub(a, whole);
        let twice = self.add(fraction, fraction);
        let carry = self.trunc(twice);
        self.add(whole, carry)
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
        let (whole, limit) = (self.make(Op::Truncated(a, bits), Sort::Int), 1u64 << (bits - 1));
        let fits_here = |condition| match *self.op(condition) {
            Op::Select(test, yes, no)
                if self.holds(yes) == Some(true) && self.is_mask(condition) =>
            {
                [yes, no].iter().all(|&arm| self.constant(arm).is_some())
                    && self.magnitude_limit(test, a).is_some_and(|known| known <= limit as f64)
            }
            _ => false,
        };
        if self.path.iter().any(|turn| fits_here(turn.condition)) {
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

    fn is_rounding_of(&self, rounded: Id, x: Id) -> bool {
        [Op::Floor(x), Op::Trunc(x), Op::Rint(x)].contains(self.op(rounded))
    }

    /// Whether the select rounds `x` unless it is so large that it is an integer already.
    pub(super) fn skips_rounding_an_integer(&self, test: Test, rounded: Id, x: Id) -> bool {
        let integral = (1u64 << if self.sort(x) == Sort::F32 { 23 } else { 52 }) as f64;
        self.is_rounding_of(rounded, x)
            && self.magnitude_limit(test, x).is_some_and(|k| k >= integral)
    }

    /// The condition that the sign bit of `x` is set, with the claim that `x` is not zero unless
    /// `harmless` is.
    pub(super) fn sign_bit(&mut self, x: Id, harmless: Option<Id>) -> Id {
        let zero = self.float(0.0, self.sort(x));
        let mut fault = self.equal(x, zero);
        if let Some(harmless) = harmless {
            let matters = self.compare(Relation::Apart, harmless, zero);
            fault = self.and(fault, matters);
        }
        let x = self.guarded(x, fault, self.refusal(SIGN_OF_ZERO));
        self.less(x, zero)
    }

    /// `y`, with its sign bit set if that of `x` is.
    pub(super) fn or_sign(&mut self, y: Id, x: Id) -> Id {
        if self.is_rounding_of(y, x) {
            return y;
        }
        let (is_set, size) = (self.sign_bit(x, Some(y)), self.abs(y));
        let negative = self.neg(size);
        self.select(is_set, negative, y)
    }

    /// `y`, with its sign bit flipped if that of `x` is set.
    pub(super) fn xor_sign(&mut self, y: Id, x: Id) -> Id {
        let (is_set, opposite) = (self.sign_bit(x, Some(y)), self.neg(y));
        self.select(is_set, opposite, y)
    }

    /// Whether `a` is `b` but for its sign bit, so that their other bytes are the same.
    pub(super) fn differs_only_in_sign(&self, a: Id, b: Id) -> bool {
        a == b
            || *self.op(b) == Op::Neg(a)
            || match *self.op(a) {
                Op::Neg(inner) | Op::Abs(inner) => self.differs_only_in_sign(inner, b),
                Op::Select(_, yes, no) => {
                    self.differs_only_in_sign(yes, b) && self.differs_only_in_sign(no, b)
                }
                _ => false,
            }
    }
}
