//! A polynomial's value at one arbitrary point, modulo a prime. Equal polynomials have one
//! fingerprint however they were computed, so a hash map can find them.

use super::Signed;
use crate::numbers::Dyadic;
use crate::ranges::checker::{Atom, Kind, Table, Terms};
use crate::trace::Id;
use std::collections::HashMap;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

/// Modulo a Mersenne prime, powers of two repeat with this period.
const BITS: i64 = 61;
const PRIME: i64 = (1 << BITS) - 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Fingerprint(i64);

impl Fingerprint {
    pub fn of_number(number: &Dyadic) -> Self {
        let mantissa: i64 = number.mantissa() % PRIME;
        Self(mantissa.rem_euclid(PRIME)).times(Self(1 << number.exponent().rem_euclid(BITS)))
    }

    fn arbitrary(atom: Atom) -> Self {
        let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(atom);
        Self((hash as i64).rem_euclid(PRIME))
    }

    pub fn plus(self, other: Self) -> Self {
        Self((self.0 + other.0) % PRIME)
    }

    pub fn minus(self, other: Self) -> Self {
        Self((self.0 - other.0).rem_euclid(PRIME))
    }

    pub fn times(self, other: Self) -> Self {
        Self((i128::from(self.0) * i128::from(other.0) % i128::from(PRIME)) as i64)
    }

    /// The same for a polynomial and its opposite.
    pub fn unsigned(self) -> Self {
        Self(self.0.min(PRIME - self.0))
    }

    /// Whether it is the opposite of `other`; `None` unless it is that or `other` itself.
    pub fn opposes(self, other: Self) -> Option<bool> {
        (self.unsigned() == other.unsigned()).then_some(self != other)
    }
}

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
        terms.terms().iter().fold(Fingerprint(0), |sum, term| {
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
