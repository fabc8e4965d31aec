//! The sign bit of a float. The trace cannot tell +0 from -0, so it claims that this never matters.

use super::{Id, Op, Relation, Values};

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
