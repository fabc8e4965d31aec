//! Bounds on each atom of a line: its value, its error, and what its step adds: `Atoms.v`.

use super::fact::finer;
use super::{Fact, Table, Term, Terms};
use crate::trace::{Id, Op, Operand};

/// The numbers that belong to a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Kind {
    /// An integer part, less the ideal result of its operand.
    Slip,
    /// The number that makes a step a polynomial in its operands. `mod(a, m)` is `a - m k` for
    /// its quotient k; so too with a divisor's inverse, what an integer part adds, or the flag
    /// of a choice, which is 1 if its condition holds and else 0.
    Auxiliary,
    /// The error, over the ideal result.
    Ratio,
    /// The value less the ideal result.
    Error,
    Ideal,
    Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Atom {
    line: u32,
    pub kind: Kind,
}

impl Atom {
    pub fn line(self) -> Id {
        self.line as Id
    }
}

impl Kind {
    pub fn of(self, line: Id) -> Atom {
        Atom { line: line as u32, kind: self }
    }
}

/// How far below a number its floor may be, if it is 2^`distance` from other integers.
fn almost_one(distance: Option<i64>) -> Fact {
    Fact::power(0).minus(&Fact::gap(finer(distance, Some(0))))
}

/// What the integer part `op` adds to `x`, if a floor would add from -`down` to `up`.
fn added(op: &Op, x: &Fact, down: &Fact, up: &Fact) -> Fact {
    let floor = down.opposite().span(up);
    if matches!(op, Op::Floor(_)) || !x.lo.is_negative() {
        floor
    } else if x.is_at_most_zero() {
        floor.opposite()
    } else {
        floor.hull(&floor.opposite())
    }
}

impl Op {
    /// Whether its [`Kind::Auxiliary`] says which arm is taken.
    pub(in crate::ranges) fn has_flag(&self) -> bool {
        matches!(self, Self::Select(..) | Self::AddIfNegative(..) | Self::SubIfAtLeast(..))
    }
}

impl Table<'_> {
    pub(super) fn auxiliary_fact(&self, op: &Op) -> Option<Fact> {
        match op {
            Op::Rint(_) => Some(Fact::around_zero(-1)),
            Op::Floor(a) | Op::Trunc(a) => {
                let x = self.known(a);
                Some(added(op, &x, &almost_one(x.grain), &Fact::zero()))
            }
            Op::Div(_, b) => self.known(b).inverse(),
            _ if op.has_flag() => Some(Fact::integers(&(0..=1).into())),
            _ => self.quotient_fact(op),
        }
    }

    /// An ideal result is an integer, or at least 2^this from every integer.
    fn distance(&self, op: &Op, x: &Fact) -> Option<i64> {
        match op {
            Op::Div(a, b) if x.grain.is_none() => {
                let divisor = self.known(b);
                finer(self.known(a).grain, divisor.grain).map(|grain| grain - divisor.top())
            }
            Op::Sqrt(a) if x.grain.is_none() => {
                self.known(a).divisible(0).then(|| -(x.top().max(0) + 2))
            }
            _ => x.grain,
        }
    }

    /// An ideal result is zero, or at least 2^this in magnitude.
    fn least_exponent(&self, op: &Op, x: &Fact) -> Option<i64> {
        x.least().map(|least| least.binade() - 1).or_else(|| finer(self.distance(op, x), Some(0)))
    }

    /// Rounding cannot pass an integer that the format holds.
    fn slip_fact(&self, op: &Op) -> Option<Fact> {
        let (Op::Floor(Operand::Line(id)) | Op::Trunc(Operand::Line(id))) = op else { return None };
        let (x, format) = (self.entry(*id).rounding.as_ref()?, self.format(*id)?);
        let distance = self.distance(self.op(*id)?, x);
        let integers = Fact { grain: Some(0), ..Fact::around_zero(x.top().max(0)) };
        self.unrounded(format, &integers)
            .then(|| added(op, x, &almost_one(distance), &self.error(format, x)))
    }

    pub fn atom_fact(&self, atom: Atom) -> Option<Fact> {
        let (id, entry) = (atom.line(), self.entry(atom.line()));
        match (atom.kind, &entry.rounding) {
            (Kind::Value, _) => Some(entry.known.clone()),
            (Kind::Ideal, _) => Some(entry.ideal().clone()),
            (Kind::Error | Kind::Ratio, None) => Some(Fact::zero()),
            (Kind::Error, Some(ideal)) => Some(self.error(self.format(id)?, ideal)),
            (Kind::Ratio, Some(ideal)) => {
                let least = self.least_exponent(self.op(id)?, ideal);
                self.relative_error(self.format(id)?, least, ideal)
            }
            (Kind::Auxiliary, _) => self.auxiliary_fact(self.op(id)?),
            (Kind::Slip, _) => self.slip_fact(self.op(id)?),
        }
    }

    pub fn term_fact(&self, term: &Term) -> Option<Fact> {
        let (mut product, mut rest) = (Fact::constant(term.coefficient.clone()), &term.atoms[..]);
        while let [atom, others @ ..] = rest {
            let (fact, is_square) = (self.atom_fact(*atom)?, others.first() == Some(atom));
            product = product.times(&if is_square { fact.square() } else { fact });
            rest = &others[usize::from(is_square)..];
        }
        Some(product)
    }

    /// Term by term; `None` if an atom has no bound.
    pub fn evaluate(&self, terms: &Terms) -> Option<Fact> {
        terms.terms().iter().try_fold(Fact::zero(), |sum, t| Some(sum.plus(&self.term_fact(t)?)))
    }
}
