//! Polynomials in atoms, as in `Polynomials.v`.

use super::Atom;
use crate::numbers::{Dyadic, IBig};
use dashu_int::ops::DivRem;
use smallvec::SmallVec;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Term {
    pub coefficient: Dyadic,
    /// The latest first, with repeats for powers.
    pub atoms: SmallVec<[Atom; 4]>,
}

/// In ascending order, so that the terms with the latest atom come off the end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Terms(Vec<Term>);

impl Term {
    /// With the coefficient 1.
    pub fn product(atoms: &[Atom]) -> Self {
        let mut atoms = SmallVec::<[Atom; 4]>::from_slice(atoms);
        atoms.sort_unstable_by(|a, b| b.cmp(a));
        Self { coefficient: 1.into(), atoms }
    }

    pub fn number(value: &IBig) -> Self {
        Self { coefficient: value.clone().into(), atoms: SmallVec::new() }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut atoms = self.atoms.clone();
        atoms.extend_from_slice(&other.atoms);
        atoms.sort_unstable_by(|a, b| b.cmp(a));
        Self { coefficient: &self.coefficient * &other.coefficient, atoms }
    }

    /// The term with one `atom` less.
    pub fn without(&self, atom: Atom) -> Option<Self> {
        let position = self.atoms.iter().position(|&own| own == atom)?;
        let mut less = self.clone();
        less.atoms.remove(position);
        Some(less)
    }

    /// The quotient, if that is a term.
    pub fn divided(&self, divisor: &Self) -> Option<Self> {
        let (own, other) = (&self.coefficient, &divisor.coefficient);
        let (quotient, remainder) = own.mantissa().div_rem(other.mantissa());
        let coefficient = Dyadic::new(quotient, own.exponent() - other.exponent());
        let whole = remainder.is_zero().then(|| Self { coefficient, atoms: self.atoms.clone() })?;
        divisor.atoms.iter().try_fold(whole, |term, &atom| term.without(atom))
    }
}

impl Terms {
    pub fn number(coefficient: Dyadic) -> Self {
        Self::from_iter([Term { coefficient, atoms: SmallVec::new() }])
    }

    pub fn variable(atom: Atom) -> Self {
        Self(vec![Term { coefficient: 1.into(), atoms: smallvec::smallvec![atom] }])
    }

    /// In ascending order.
    pub fn terms(&self) -> &[Term] {
        &self.0
    }

    pub fn atoms(&self) -> impl Iterator<Item = Atom> {
        self.0.iter().flat_map(|term| term.atoms.iter().copied())
    }

    pub fn as_atom(&self) -> Option<Atom> {
        self.atoms().next().filter(|&atom| *self == Self::variable(atom))
    }

    pub fn mentions(&self, atom: Atom) -> bool {
        self.atoms().any(|own| own == atom)
    }

    /// Removes terms from the end, for as long as they are `wanted`.
    pub fn take_last(&mut self, wanted: impl Fn(&Term) -> bool) -> Self {
        let count = self.0.iter().rev().take_while(|term| wanted(term)).count();
        Self(self.0.split_off(self.0.len() - count))
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.extend(other.0);
        self
    }

    pub fn negation(mut self) -> Self {
        self.0.iter_mut().for_each(|term| term.coefficient = -&term.coefficient);
        self
    }

    pub fn minus(self, other: Self) -> Self {
        self.plus(other.negation())
    }

    pub fn times(&self, other: &Self) -> Self {
        self.0.iter().flat_map(|a| other.0.iter().map(move |b| a.times(b))).collect()
    }

    pub fn partition(self, chosen: impl FnMut(&Term) -> bool) -> (Self, Self) {
        let (yes, no) = self.0.into_iter().partition(chosen);
        (Self(yes), Self(no))
    }

    /// As `atom` times the first, plus the second, which does not mention it.
    pub fn factored(mut self, atom: Atom) -> (Self, Self) {
        let with = self.0.extract_if(.., |term| term.atoms.contains(&atom));
        (Self(with.filter_map(|term| term.without(atom)).collect()), self)
    }

    pub fn substitute(self, atom: Atom, definition: &Self) -> Self {
        let (with, others) = self.factored(atom);
        if with.0.is_empty() {
            return others;
        }
        others.plus(with.substitute(atom, definition).times(definition))
    }

    /// Simplifies with `inverse * divisor = 1`, once in each term.
    pub fn cancel(self, inverse: Atom, divisor: &Term) -> Self {
        let one = divisor.times(&Self::variable(inverse).0[0]);
        self.0.into_iter().map(|term| term.divided(&one).unwrap_or(term)).collect()
    }
}

impl Extend<Term> for Terms {
    fn extend<I: IntoIterator<Item = Term>>(&mut self, terms: I) {
        for term in terms.into_iter().filter(|term| !term.coefficient.is_zero()) {
            match self.0.binary_search_by(|own| own.atoms.cmp(&term.atoms)) {
                Err(position) => self.0.insert(position, term),
                Ok(position) => match &self.0[position].coefficient + &term.coefficient {
                    sum if sum.is_zero() => _ = self.0.remove(position),
                    sum => self.0[position].coefficient = sum,
                },
            }
        }
    }
}

impl IntoIterator for Terms {
    type Item = Term;
    type IntoIter = std::vec::IntoIter<Term>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl FromIterator<Term> for Terms {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut sum = Self::default();
        sum.extend(terms);
        sum
    }
}
