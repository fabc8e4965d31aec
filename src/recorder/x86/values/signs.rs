//! The sign bit of a float. The trace cannot tell +0 from -0, so it claims that this never matters.

use super::{Id, Op, Relation, Test, Values};

const SIGN_OF_ZERO: &str = "depends on the sign bit of a number that may be zero, and the sign of \
    zero has no model; compare with zero instead";

impl Values {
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

    /// For truncating x + copysign(1/2, x), which is how compilers round: the same sum without
    /// the claim that x is not zero. Its integer part is then zero with either sign.
    pub(super) fn with_either_zero(&mut self, sum: Id) -> Option<Id> {
        let (factors, nudge) = match *self.op(sum) {
            Op::Add(nudge, a) if matches!(self.op(nudge), Op::Select(..)) => ([a, a], nudge),
            Op::Add(a, nudge) => ([a, a], nudge),
            Op::Fma(a, b, nudge) => ([a, b], nudge),
            _ => return None,
        };
        let Op::Select(Test(Relation::Less, guarded, zero), yes, no) = *self.op(nudge) else {
            return None;
        };
        let Op::Guarded(x, _, ref refusal) = *self.op(guarded) else { return None };
        let is_small = |arm| self.float_constant(arm).is_some_and(|arm| arm.abs() < 1.0);
        let is_such = &*refusal.reason == SIGN_OF_ZERO
            && [yes, no].into_iter().all(is_small)
            && factors.into_iter().any(|factor| self.vanishes_with(factor, x, 3));
        let nudge = is_such.then(|| self.select_by(Test(Relation::Less, x, zero), yes, no))?;
        Some(match *self.op(sum) {
            Op::Fma(a, b, _) => self.fma(a, b, nudge),
            _ => self.add(factors[0], nudge),
        })
    }

    /// Whether `a` is `b` but for its sign bit, so that their other bytes are the same.
    pub(super) fn differs_only_in_sign(&self, a: Id, b: Id) -> bool {
        self.node(a).magnitude == self.node(b).magnitude
    }

    /// The magnitude of an operand, if the operation changes only its sign bit.
    pub(super) fn magnitude_of(&self, op: &Op) -> Option<Id> {
        match *op {
            Op::Neg(a) | Op::Abs(a) => Some(self.node(a).magnitude),
            Op::Select(_, a, b) if self.differs_only_in_sign(a, b) => Some(self.node(a).magnitude),
            _ => None,
        }
    }
}
