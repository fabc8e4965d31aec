//! A polynomial's value at one arbitrary point, modulo a prime. Equal polynomials have one
//! fingerprint however they were computed, so a hash map can find them.

use super::Signed;
use crate::numbers::Fingerprint;
use crate::ranges::checker::{Atom, Kind, Table, Terms};
use crate::trace::Id;
use std::collections::HashMap;

/// The fingerprint of each line so far, with every definition unfolded.
#[derive(Default)]
pub(super) struct Fingerprints(Vec<Fingerprint>);

impl Fingerprints {
    /// The first line that has none yet.
    pub fn next(&self) -> Id {
        self.0.len()
    }

    pub fn add_next(&mut self, table: &Table) {
        let opaque = || Fingerprint::arbitrary(Kind::Value.of(self.next()));
        let value = table.definition(self.next()).map_or_else(opaque, |terms| self.of(&terms));
        self.0.push(value);
    }

    pub fn of(&self, terms: &Terms) -> Fingerprint {
        let atom = |atom: &Atom| match atom.kind {
            Kind::Value => self.0[atom.line()],
            _ => Fingerprint::arbitrary(*atom),
        };
        terms.terms().iter().fold(Fingerprint::default(), |sum, term| {
            let coefficient = Fingerprint::of_number(&term.coefficient);
            sum.plus(term.atoms.iter().map(atom).fold(coefficient, Fingerprint::times))
        })
    }

    pub fn value(&self, table: &Table, number: &Signed) -> Fingerprint {
        self.of(&number.terms(table))
    }

    pub fn ideal(&self, table: &Table, id: Id) -> Option<Fingerprint> {
        table.expansion(id).map(|terms| self.of(&terms))
    }

    /// The line with the sign that gives it the `wanted` ideal result, if one does.
    pub fn rounding(&self, table: &Table, id: Id, wanted: Fingerprint) -> Option<Signed> {
        Some(Signed::line(id, self.ideal(table, id)?.opposes(wanted)?))
    }
}

/// How many things are kept under one fingerprint, where any of them would do.
const MOST_ALIKE: usize = 8;

/// Things filed by a fingerprint, whatever its sign.
pub(super) struct Index<T>(HashMap<Fingerprint, Vec<T>>);

impl<T> Default for Index<T> {
    fn default() -> Self {
        Self(HashMap::new())
    }
}

impl<T: Clone + PartialEq> Index<T> {
    pub fn get(&self, key: Fingerprint) -> Vec<T> {
        self.0.get(&key.unsigned()).cloned().unwrap_or_default()
    }

    pub fn all(&mut self, key: Fingerprint) -> &mut Vec<T> {
        self.0.entry(key.unsigned()).or_default()
    }

    pub fn file(&mut self, key: Fingerprint, item: T) {
        let alike = self.all(key);
        alike.retain(|old| *old != item);
        alike.insert(0, item);
        alike.truncate(MOST_ALIKE);
    }
}
