//! A quotient and a remainder that a kernel computes apart: `Remainders.v`.

use super::{Kind, Script, Table, Terms};
use crate::numbers::Dyadic;
use crate::trace::{Id, Op};

/// Two lines of one division, such as `floor(a / m)` and `mod(a, m)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Division {
    pub quotient: Id,
    pub remainder: Id,
}

impl Division {
    /// a - m q, and two polynomials that are negative if the remainder is within m of that.
    pub fn goals(self, table: &Table) -> Option<(Terms, [Terms; 2])> {
        let is_exact = table.entry(self.remainder).rounding.is_none();
        let op = table.op(self.remainder).filter(|_| is_exact)?;
        let (Op::Mod(a, m, _) | Op::Fmod(a, m)) = op else { return None };
        table.quotient_fact(op).filter(|_| table.entry(self.quotient).known.divisible(0))?;
        let (modulus, value) = (table.of_operand(m), |id| Terms::variable(Kind::Value.of(id)));
        let rest = table.of_operand(a).minus(modulus.times(&value(self.quotient)));
        let gap = value(self.remainder).minus(rest.clone());
        Some((rest, [gap.clone(), gap.negation()].map(|gap| gap.minus(modulus.clone()))))
    }

    /// The quotient by the remainder: (a - r) / m, if that is a polynomial.
    fn quotient(self, table: &Table) -> Option<Terms> {
        let (Op::Mod(a, m, _) | Op::Fmod(a, m)) = table.op(self.remainder)? else { return None };
        let [remainder, unknown] =
            [Kind::Value, Kind::Extra].map(|kind| Terms::variable(kind.of(self.remainder)));
        let inverse = table.known(m).power_of_two().map(|m| Dyadic::new(1, -m.exponent()));
        let multiple = table.of_operand(a).minus(remainder);
        Some(inverse.map_or(unknown, |inverse| multiple.times(&Terms::number(inverse))))
    }

    /// What the later of the two lines equals, if the scripts show that they belong together.
    pub(super) fn identity(self, table: &Table, scripts: &[Script; 2]) -> Option<Terms> {
        let (rest, goals) = self.goals(table)?;
        for (script, goal) in scripts.iter().zip(goals) {
            table.bound(script, &[], goal).ok()?.filter(|found| found.hi.is_negative())?;
        }
        if self.quotient == table.here() { self.quotient(table) } else { Some(rest) }
    }
}
