//! The bounds of each integer, by interval arithmetic. They serve to leave out a wrap that cannot
//! happen, and a branch that cannot be taken.

use super::{Id, Op, Relation, Test, Values};
use crate::numbers::{IBig, modulo};

impl Values {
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
            Op::Truncated(_, ref range) => Some((range.start.into(), (range.end - 1).into())),
            Op::Add(a, b) => corners(a, b, |a, b| a + b),
            Op::Sub(a, b) => corners(a, b, |a, b| a - b),
            Op::Mul(a, b) => corners(a, b, |a, b| a * b),
            // A divisor is positive, and a quotient is an integer.
            Op::Div(a, b) => {
                let (low, high) = self.bounds(a)?;
                let Some(divisor) = self.constant(b) else {
                    return Some((IBig::ZERO.min(low.clone()), IBig::ZERO.max(high.clone())));
                };
                Some((
                    (low + modulo(&-low, divisor)) / divisor,
                    (high - modulo(high, divisor)) / divisor,
                ))
            }
            Op::Mod(_, b) => Some((IBig::ZERO, &self.bounds(b)?.1 - 1)),
            Op::Fmod(_, b) => Some((1 - &self.bounds(b)?.1, &self.bounds(b)?.1 - 1)),
            Op::Select(test, yes, no) => {
                let ((a, b), (c, d)) =
                    (self.bound_arm(test, true, yes)?, self.bound_arm(test, false, no)?);
                Some((a.min(c), b.max(d)))
            }
            Op::Guarded(value, ..) => self.bounds(value).cloned(),
            _ => None,
        }
    }

    /// The bounds of an arm where it is chosen. In `x < p ? x : x - p`, neither is negative.
    fn bound_arm(&self, test: Test, passes: bool, arm: Id) -> Option<(IBig, IBig)> {
        let (mut low, mut high) = self.bounds(arm)?.clone();
        let Test(Relation::Less, left, right) = test else { return Some((low, high)) };
        // There, small + gap <= large.
        let (small, large, gap) = if passes { (left, right, 1u8) } else { (right, left, 0) };
        if let (Some((least, _)), Some((_, most))) = (self.bounds(small), self.bounds(large)) {
            let [(x, c), small, large] = [arm, small, large].map(|id| self.split_offset(id));
            if x == small.0 {
                high = (most - gap - small.1 + &c).clamp(low.clone(), high);
            } else if x == large.0 {
                low = (least + gap - large.1 + &c).clamp(low, high.clone());
            }
        }
        Some((low, high))
    }
}
