//! Functions of the C library that are no operation of a trace, in steps that do not round.

use super::{Id, Relation, Values};

const EXPONENT: &str = "scales by a power of two that depends on the inputs, or that is no normal \
    number; multiply instead";
const UNDERFLOWS: &str = "underflows to zero, and so sets errno; multiply instead";

impl Values {
    /// The nearest integer, with ties away from zero.
    pub fn round(&mut self, a: Id) -> Id {
        // The fraction is exact, and so is the next integer of a number that has one.
        let whole = self.trunc(a);
        let fraction = self.sub(a, whole);
        let [half, opposite, one] = [0.5, -0.5, 1.0].map(|x| self.float(x, self.sort(a)));
        let (above, below) = (self.add(whole, one), self.sub(whole, one));
        let (is_not_high, is_not_low) = (self.less(fraction, half), self.less(opposite, fraction));
        let rest = self.select(is_not_low, whole, below);
        self.select(is_not_high, rest, above)
    }

    /// The same as a `long`.
    pub fn long_round(&mut self, a: Id) -> Id {
        let nearest = self.round(a);
        self.truncated(nearest, -1 << 63..1 << 63)
    }

    /// a - m n, for the integer n that is nearest to a / m, with ties to even.
    pub fn remainder(&mut self, a: Id, m: Id) -> Id {
        // For |a| modulo 2 m, n is 0, 1 or 2. Each difference that is chosen is exact, by Sterbenz.
        let (m, size) = (self.abs(m), self.abs(a));
        let double = self.add(m, m);
        let rest = self.fmod(size, double);
        let (less_one, less_two) = (self.sub(rest, m), self.sub(rest, double));
        let [twice_rest, twice_less_one] = [rest, less_one].map(|x| self.add(x, x));
        let (is_past_zero, is_one) = (self.less(m, twice_rest), self.less(twice_less_one, m));
        let past_zero = self.select(is_one, less_one, less_two);
        let of_size = self.select(is_past_zero, past_zero, rest);
        let zero = self.float(0.0, self.sort(a));
        let (is_negative, opposite) = (self.less(a, zero), self.neg(of_size));
        // A zero has the sign of `a`.
        let (result, signed_zero) =
            (self.select(is_negative, opposite, of_size), self.mul(a, zero));
        self.like(result, signed_zero)
    }

    /// a 2^exponent, rounded once.
    pub fn scaled(&mut self, a: Id, exponent: Id) -> Id {
        let exponent = self.constant(exponent).and_then(|exponent| i16::try_from(exponent).ok());
        let factor =
            exponent.and_then(|power| self.power_of_two(power.into(), false, self.sort(a)));
        let Some(factor) = factor else { return self.unknown(EXPONENT) };
        let (result, zero) = (self.mul(a, factor), self.float(0.0, self.sort(a)));
        if exponent >= Some(0) {
            return result;
        }
        let (vanishes, was_more) =
            (self.equal(result, zero), self.compare(Relation::Apart, a, zero));
        let underflows = self.and(vanishes, was_more);
        self.guarded(result, underflows, self.refusal(UNDERFLOWS))
    }
}
