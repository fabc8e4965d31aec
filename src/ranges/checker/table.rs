//! The entries of the lines so far, and the certificates that they rest on: `Checker.v`.

use super::{Fact, Residue, Terms};
use crate::numbers::{Dyadic, Format};
use crate::trace::{Id, Op, Operand, Statement, Trace, Type};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// Of the line's value.
    pub known: Fact,
    /// Of its ideal result, unless that is known to be the value.
    pub rounding: Option<Box<Fact>>,
    /// What the value is known to equal.
    pub same: Option<Box<Terms>>,
    pub residue: Option<Arc<Residue>>,
}

impl Entry {
    pub fn exact(known: Fact) -> Self {
        Self { known, rounding: None, same: None, residue: None }
    }

    pub fn ideal(&self) -> &Fact {
        self.rounding.as_deref().unwrap_or(&self.known)
    }

    /// A hint costs Coq time, so a slight gain is left until something turns out to need it.
    pub fn is_much_better_than(&self, old: &Self) -> bool {
        &self.ideal().width() * &Dyadic::new(17, -4) < old.ideal().width()
            || self.ideal().grain != old.ideal().grain
            || self.rounding.is_some() != old.rounding.is_some()
            || self.same != old.same
    }
}

/// Something about rounding that Gappa must certify.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Need {
    /// Multiples of 2^g up to 2^(g+t) do not round, for some g from the first to the second.
    Unrounded(i64, i64),
    /// The error on magnitudes up to 2^this.
    Absolute(i64),
    /// The relative error, on multiples of the smallest subnormal or else on normal numbers.
    Relative { normal: bool },
}

#[derive(Clone)]
pub(crate) struct Table<'a> {
    pub trace: &'a Trace,
    entries: &'a [Entry],
    /// Entries that replace or follow those above, in the order of their lines.
    local: Vec<(Id, Rc<Entry>)>,
    /// `None` while searching, as most of what is tried is not kept.
    needs: Option<&'a RefCell<Vec<(Format, Need)>>>,
}

impl<'a> Table<'a> {
    pub fn new(
        trace: &'a Trace,
        entries: &'a [Entry],
        needs: Option<&'a RefCell<Vec<(Format, Need)>>>,
    ) -> Self {
        Self { trace, entries, local: Vec::new(), needs }
    }

    /// The line that is being checked.
    pub fn here(&self) -> Id {
        self.entries.len()
    }

    pub fn entry(&self, id: Id) -> &Entry {
        let local = self.local.binary_search_by_key(&id, |(line, _)| *line);
        local.map_or_else(|_| &self.entries[id], |position| &self.local[position].1)
    }

    pub fn set(&mut self, id: Id, entry: Entry) {
        match self.local.binary_search_by_key(&id, |(line, _)| *line) {
            Ok(position) => self.local[position].1 = entry.into(),
            Err(position) => self.local.insert(position, (id, entry.into())),
        }
    }

    pub fn with(&self, id: Id, entry: Entry) -> Self {
        let mut table = self.clone();
        table.set(id, entry);
        table
    }

    pub fn step(&self, id: Id) -> Option<(&'a Op, Type)> {
        match self.trace.statement(id) {
            Statement::Step { op, ty, .. } => Some((op, *ty)),
            _ => None,
        }
    }

    pub fn op(&self, id: Id) -> Option<&'a Op> {
        self.trace.op(id)
    }

    /// The format that a step rounds to.
    pub fn format(&self, id: Id) -> Option<Format> {
        match self.step(id)? {
            (_, Type::Float(format)) => Some(format),
            _ => None,
        }
    }

    pub fn known(&self, operand: &Operand) -> Fact {
        match operand {
            Operand::Line(id) => self.entry(*id).known.clone(),
            Operand::Literal(value) => Fact::constant((**value).clone()),
        }
    }

    fn need(&self, format: Format, need: Need) {
        if let Some(needs) = self.needs.filter(|needs| !needs.borrow().contains(&(format, need))) {
            needs.borrow_mut().push((format, need));
        }
    }

    /// Whether a certificate can say that no number within `x` rounds.
    pub fn unrounded(&self, format: Format, x: &Fact) -> bool {
        let need = |&(least, most): &_| self.need(format, Need::Unrounded(least, most));
        x.is_zero() || x.fitting_grains(format).inspect(need).is_some()
    }

    /// What rounding a number within `x` may add.
    pub fn error(&self, format: Format, x: &Fact) -> Fact {
        self.need(format, Need::Absolute(x.top()));
        Fact::around_zero(format.error_exponent(x.top()))
    }

    /// The same, over a number that is zero or at least 2^`least`; `None` if it may underflow.
    pub fn relative_error(&self, format: Format, least: Option<i64>, x: &Fact) -> Option<Fact> {
        let precision = i64::from(format.precision());
        let normal = !x.divisible(format.emin());
        if normal && !(least? >= format.emin() + precision && x.below(format.emax())) {
            return None;
        }
        self.need(format, Need::Relative { normal });
        Some(Fact::around_zero(-precision))
    }
}

impl Format {
    /// Rounding moves a magnitude of up to 2^`top` by 2^this at most.
    pub(crate) fn error_exponent(self, top: i64) -> i64 {
        (top - i64::from(self.precision())).max(self.emin()) - 1
    }
}
