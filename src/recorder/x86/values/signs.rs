//! The sign bit of a float. The trace has no -0, so the sign of a zero is a condition that is
//! built here, by the rules of IEEE 754 for rounding to nearest. An input is never -0.

use super::{Id, Op, Relation, Sort, Test, Values};
use std::collections::BTreeSet;

const SIGN_OF_ZERO: &str = "depends on the sign bit of a zero that may come from an underflow or \
    from rounding down, which has no model; compare with zero instead";

impl Values {
    /// The condition that the sign bit of `x` is set. Where the sign of its zero has no model, the
    /// trace claims that `x` is not zero.
    pub(super) fn sign_bit(&mut self, x: Id) -> Id {
        self.exact_sign(x).unwrap_or_else(|| {
            let zero = self.float(0.0, self.sort(x));
            let is_zero = self.equal(x, zero);
            let x = self.guarded(x, is_zero, self.refusal(SIGN_OF_ZERO));
            self.less(x, zero)
        })
    }

    pub(super) fn exact_sign(&mut self, x: Id) -> Option<Id> {
        let (if_zero, zero) = (self.zero_sign(x)?, self.float(0.0, self.sort(x)));
        if if_zero == self.truth(true) {
            return Some(self.compare(Relation::AtMost, x, zero));
        }
        let (is_negative, is_minus_zero) = (self.less(x, zero), self.zero_and(x, if_zero));
        Some(self.or(is_negative, is_minus_zero))
    }

    fn zero_and(&mut self, x: Id, condition: Id) -> Id {
        let zero = self.float(0.0, self.sort(x));
        let is_zero = self.equal(x, zero);
        self.and(is_zero, condition)
    }

    /// The condition that `x` is -0, given that it is zero.
    fn zero_sign(&mut self, x: Id) -> Option<Id> {
        if let Some(&known) = self.zero_signs.get(&x) {
            return known;
        }
        let sign = self.derive_zero_sign(x);
        self.zero_signs.insert(x, sign);
        sign
    }

    fn derive_zero_sign(&mut self, x: Id) -> Option<Id> {
        use Op::*;
        let opposite = |v: &mut Self, a| v.zero_sign(a).map(|sign| v.not(sign));
        let (term, other) = match *self.op(x) {
            Input(_) | Abs(_) => return Some(self.truth(false)),
            Convert(a) if !self.sort(a).is_float() => return Some(self.truth(false)),
            Like(_, a) | Guarded(a, ..) | Sqrt(a) => return self.zero_sign(a),
            Neg(a) => return opposite(self, a),
            Float(_) | Convert(_) | Trunc(_) | Rint(_) | Fmod(..) | Mul(..) | Div(..) => {
                return self.sign_of_product(&[x]);
            }
            Select(test, yes, no) => {
                let (yes, no) = (self.zero_sign(yes)?, self.zero_sign(no)?);
                return Some(self.select_by(test, yes, no));
            }
            // A sum is -0 only if both terms are.
            Floor(a) => (a, Some(self.truth(true))),
            Add(a, b) => (a, self.zero_sign(b)),
            Sub(a, b) => (a, opposite(self, b)),
            Fma(..) if self.may_underflow(x) => return None,
            // As in a - p rint(a / p), whose terms have opposite signs.
            Fma(a, b, c) if self.sign_factors(&[a, b, c]) == (vec![], true) => {
                return Some(self.truth(false));
            }
            Fma(a, b, c) => (c, self.sign_of_product(&[a, b])),
            _ => return None,
        };
        let never = Some(self.truth(false));
        if other == never || self.zero_sign(term) == never {
            return never;
        }
        let own = self.zero_sign(term)?;
        let both = self.and(own, other?);
        Some(self.zero_and(term, both))
    }

    fn sign_of_product(&mut self, factors: &[Id]) -> Option<Id> {
        let (factors, is_flipped) = self.sign_factors(factors);
        factors.into_iter().try_fold(self.truth(is_flipped), |sign, factor| {
            self.exact_sign(factor).map(|own| self.xor(own, sign))
        })
    }

    /// The sign bit of a product is the exclusive or of those of these floats, and of the flag.
    fn sign_factors(&self, factors: &[Id]) -> (Vec<Id>, bool) {
        use Op::*;
        let (mut open, mut closed, mut is_flipped) = (BTreeSet::new(), Vec::new(), false);
        let toggle = |open: &mut BTreeSet<_>, id| _ = open.remove(&id) || open.insert(id);
        factors.iter().for_each(|&factor| toggle(&mut open, factor));
        while let Some(id) = open.pop_last() {
            match *self.op(id) {
                Float(bits) => is_flipped ^= f64::from_bits(bits).is_sign_negative(),
                Abs(_) => {}
                Input(_) if self.node(id).span[0] >= 0.0 => {}
                Convert(a) if self.sort(a).is_float() => toggle(&mut open, a),
                Neg(a) | Floor(a) | Trunc(a) | Rint(a) | Fmod(a, _) => {
                    is_flipped ^= *self.op(id) == Neg(a);
                    toggle(&mut open, a);
                }
                Mul(a, b) | Div(a, b) => [a, b].into_iter().for_each(|x| toggle(&mut open, x)),
                _ => closed.push(id),
            }
        }
        (closed, is_flipped)
    }

    /// `y`, with its sign bit set if that of `x` is.
    pub(super) fn or_sign(&mut self, y: Id, x: Id) -> Id {
        let (is_set, size) = (self.sign_bit(x), self.abs(y));
        let negative = self.neg(size);
        let literal = self.select(is_set, negative, y);
        if self.is_rounding_of(y, x) { self.like(y, literal) } else { literal }
    }

    /// `y`, with its sign bit flipped if that of `x` is set.
    pub(super) fn xor_sign(&mut self, y: Id, x: Id) -> Id {
        let (is_set, opposite) = (self.sign_bit(x), self.neg(y));
        self.select(is_set, opposite, y)
    }

    /// For truncating x + copysign(1/2, x), which is how compilers round: the same sum without
    /// the case that x is zero. Its integer part is then zero with either sign.
    pub(super) fn with_either_zero(&mut self, sum: Id) -> Option<Id> {
        let (factors, nudge) = match *self.op(sum) {
            Op::Add(nudge, a) if matches!(self.op(nudge), Op::Select(..)) => ([a, a], nudge),
            Op::Add(a, nudge) => ([a, a], nudge),
            Op::Fma(a, b, nudge) => ([a, b], nudge),
            _ => return None,
        };
        let Op::Select(test @ Test(Relation::Less, x, zero), yes, rest) = *self.op(nudge) else {
            return None;
        };
        let Op::Select(inner, at_zero, no) = *self.op(rest) else { return None };
        let is_such = inner == Test(Relation::Equal, x, zero)
            && self.float_constant(zero) == Some(0.0)
            && self.float_constant(no).is_some_and(|arm| arm.abs() < 1.0)
            && self.differs_only_in_sign(at_zero, no)
            && factors.into_iter().any(|factor| self.vanishes_with(factor, x, 3));
        let nudge = is_such.then(|| self.select_by(test, yes, no))?;
        Some(match *self.op(sum) {
            Op::Fma(a, b, _) => self.make(Op::Fma(a, b, nudge), self.sort(sum)),
            _ => self.make(Op::Add(factors[0], nudge), self.sort(sum)),
        })
    }

    /// Whether `a` is `b` but for its sign bit, so that their other bytes are the same.
    pub(super) fn differs_only_in_sign(&self, a: Id, b: Id) -> bool {
        self.node(a).magnitude == self.node(b).magnitude
    }

    /// The magnitude of an earlier node, if this one differs from it only in its sign bit.
    pub(super) fn magnitude_of(&self, op: &Op, sort: Sort) -> Option<Id> {
        let same = match *op {
            Op::Neg(a) | Op::Abs(a) | Op::Like(a, _) => a,
            Op::Select(_, a, b) if self.differs_only_in_sign(a, b) => a,
            Op::Float(bits) => self.index.find(&self.nodes, &Op::Float(bits ^ 1 << 63), sort)?,
            _ => return None,
        };
        Some(self.node(same).magnitude)
    }
}
