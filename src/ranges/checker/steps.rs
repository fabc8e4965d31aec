//! The entry of one step, which says whether its ideal result rounds: `Steps.v`.

use super::ideals::same_line;
use super::{Entry, Fact, Table};
use crate::numbers::Format;
use crate::trace::{Id, Op, Operand, Relation};

impl Table<'_> {
    pub fn is_float(&self, format: Format, operand: &Operand) -> bool {
        let own = operand.line().and_then(|id| self.format(id));
        own.is_some_and(|own| own.precision() <= format.precision())
            || self.unrounded(format, &self.known(operand))
    }

    /// Whether `b` is an integer part of `a` that leaves a small `a` whole.
    fn is_integer_part(&self, a: &Operand, b: &Operand) -> bool {
        match b.line().filter(|&id| self.entry(id).rounding.is_none()).and_then(|id| self.op(id)) {
            Some(Op::Rint(whole) | Op::Trunc(whole)) => same_line(a, whole),
            Some(Op::Floor(whole)) => same_line(a, whole) && !self.known(a).lo.is_negative(),
            _ => false,
        }
    }

    /// The last product or the first may pass the limit, and be a float as it is even.
    fn is_exact_to_the_ends(&self, format: Format, a: &Operand, b: &Operand) -> bool {
        let (x, y) = (self.known(a), self.known(b));
        let fitting = |part: &Fact| {
            Some(part.times(&y)).filter(|z| z.is_zero() || z.fitting_grains(format).is_some())
        };
        let products = || {
            let [first, last] = [&x.lo, &x.hi].map(|end| Fact::constant(end.clone()));
            let ends = [fitting(&first)?, fitting(&last)?];
            let [later, ..] = x.compared(Relation::Greater, &first)?;
            let [inner, ..] = later.compared(Relation::Less, &last)?;
            Some((ends, fitting(&inner)?))
        };
        // Certificates are asked for only once all three parts are known to have one.
        products().is_some_and(|(ends, inner)| {
            ends.iter().chain([&inner]).all(|product| self.unrounded(format, product))
        })
    }

    /// Operations that give a float, though no one certificate covers their range.
    fn never_rounds(&self, format: Format, op: &Op, ideal: &Fact) -> bool {
        let is_float = |a| self.is_float(format, a);
        let scales = |a, b| {
            self.known(b).power_of_two().is_some() && ideal.divisible(format.emin()) && is_float(a)
        };
        match op {
            Op::Copy(a) | Op::Neg(a) | Op::Abs(a) | Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => {
                is_float(a)
            }
            Op::Select(.., a, b) | Op::Fmod(a, b) => is_float(a) && is_float(b),
            Op::Mul(a, b) => {
                let to_the_ends = |a, b| self.is_exact_to_the_ends(format, a, b);
                scales(a, b) || scales(b, a) || to_the_ends(a, b) || to_the_ends(b, a)
            }
            Op::Div(a, b) => scales(a, b),
            Op::Sub(a, b) => self.is_integer_part(a, b) && is_float(a),
            _ => false,
        }
    }

    /// The entry of a step whose ideal result is within `ideal`.
    pub fn settle(&self, id: Id, ideal: Fact) -> Option<Entry> {
        match self.format(id).zip(self.op(id)) {
            Some((format, op))
                if !self.unrounded(format, &ideal) && !self.never_rounds(format, op, &ideal) =>
            {
                let known = ideal.rounded(format)?;
                Some(Entry { rounding: Some(ideal.into()), ..Entry::exact(known) })
            }
            _ => Some(Entry::exact(ideal)),
        }
    }

    /// An entry whose ideal result is now also known to be within `ideal`.
    pub fn improved(&self, id: Id, old: &Entry, ideal: &Fact) -> Option<Entry> {
        let new = match &old.rounding {
            Some(before) => self.settle(id, before.meet(ideal)?)?,
            None => Entry::exact(ideal.clone()),
        };
        Some(Entry { known: old.known.meet(&new.known)?, rounding: new.rounding, ..old.clone() })
    }
}
