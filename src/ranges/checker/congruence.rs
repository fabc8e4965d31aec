//! Whether a polynomial in lines is a multiple of a modulus, or zero: `Congruences.v`.

use super::{Atom, Kind, Table, Term, Terms, condition};
use crate::ranges::budget::Budget;
use crate::trace::{Id, Relation};

const DEEPEST_CHOICE: usize = 12;
/// Past these, Coq would not end in any useful time.
const MOST_TERMS: usize = 50_000;
const HIGHEST_DEGREE: usize = 64;
pub(in crate::ranges) const MOST_STEPS: usize = 1 << 23;

/// The line that could not be replaced by its definition, if one is to blame.
pub(crate) type Stuck = Option<Id>;

pub(in crate::ranges) struct Simplifier<'a> {
    pub table: &'a Table<'a>,
    pub modulus: Option<&'a Term>,
    /// In terms that are handled.
    pub budget: &'a Budget,
}

impl Table<'_> {
    /// With no modulus, the polynomial must be zero.
    pub fn vanishes(&self, terms: Terms, modulus: Option<&Term>) -> Result<(), Stuck> {
        let simplifier = Simplifier { table: self, modulus, budget: &Budget::new(MOST_STEPS) };
        simplifier.vanishes(terms, DEEPEST_CHOICE)
    }

    pub fn is_integer(&self, term: &Term) -> bool {
        self.term_fact(term).is_some_and(|fact| fact.divisible(0))
    }

    /// Whether `term` is an integer times `modulus`.
    pub fn is_multiple(&self, term: &Term, modulus: &Term) -> bool {
        term.divided(modulus).is_some_and(|quotient| self.is_integer(&quotient))
    }
}

impl Simplifier<'_> {
    /// Replaces the latest atom until nothing is left, or it cannot be replaced, or it `stays`.
    pub fn simplify(&self, terms: &mut Terms, stays: &dyn Fn(Atom) -> bool) -> Result<(), Stuck> {
        self.run(terms, stays, DEEPEST_CHOICE)
    }

    fn vanishes(&self, mut terms: Terms, nesting: usize) -> Result<(), Stuck> {
        self.run(&mut terms, &|_| false, nesting)
    }

    fn is_multiple(&self, term: &Term) -> bool {
        self.modulus.is_some_and(|modulus| self.table.is_multiple(term, modulus))
    }

    fn run(
        &self,
        terms: &mut Terms,
        stays: &dyn Fn(Atom) -> bool,
        nesting: usize,
    ) -> Result<(), Stuck> {
        let nesting = nesting.checked_sub(1).ok_or(None)?;
        while let Some(last) = terms.terms().last() {
            let (latest, count) = (last.atoms.first().copied(), terms.terms().len());
            let leading = terms.take_last(|term| term.atoms.first().copied() == latest);
            let is_too_large = count > MOST_TERMS
                || leading.terms().iter().any(|term| term.atoms.len() > HIGHEST_DEGREE);
            let first: Terms =
                leading.terms().iter().filter(|term| !self.is_multiple(term)).cloned().collect();
            let replaced = match latest {
                _ if is_too_large || !self.budget.spend(leading.terms().len()) => Err(None),
                _ if first.terms().is_empty() => continue,
                Some(atom) if !stays(atom) => self.eliminated(atom, first, nesting),
                _ => Err(latest.map(Atom::line)),
            };
            match replaced {
                Ok(replaced) => terms.extend(replaced),
                Err(stuck) => {
                    terms.extend(leading);
                    return Err(stuck);
                }
            }
        }
        Ok(())
    }

    /// `terms` with the line's residue for one factor `atom`. What multiplies that must be
    /// an integer.
    fn by_residue(&self, atom: Atom, terms: &Terms) -> Option<Result<Terms, Stuck>> {
        let residue = self.table.entry(atom.line()).residue.as_deref()?;
        let (slope, _) = terms.clone().factored(atom);
        let serves = self.is_multiple(&residue.modulus)
            && slope.terms().iter().all(|term| self.table.is_integer(term));
        let count = slope.terms().len() * residue.terms.terms().len();
        serves.then(|| match count <= MOST_TERMS && self.budget.spend(count) {
            true => Ok(slope.times(&residue.terms)),
            false => Err(None),
        })
    }

    /// `terms`, which all start with `atom`, without it, or with a lower power of it.
    fn eliminated(&self, atom: Atom, terms: Terms, nesting: usize) -> Result<Terms, Stuck> {
        crate::budget::poll();
        let (table, id) = (self.table, atom.line());
        match atom.kind {
            Kind::Value => self.by_residue(atom, &terms).unwrap_or_else(|| {
                if let Some(definition) = table.definition(id) {
                    return Ok(terms.substitute(atom, &definition));
                }
                self.any_arm(id, &terms, nesting).or_else(|stuck| {
                    Ok(terms.substitute(atom, &table.atom_definition(atom).ok_or(stuck)?))
                })
            }),
            // A flag or a quotient goes if its factor does.
            Kind::Auxiliary if table.atom_fact(atom).is_some_and(|fact| fact.divisible(0)) => {
                let (slope, others) = terms.factored(atom);
                self.vanishes(slope, nesting).map(|()| others).map_err(|_| Some(id))
            }
            _ => Err(Some(id)),
        }
    }

    /// Either arm of a choice will do if they differ by a multiple. Where the
    /// condition is an equality, its two sides may also cancel.
    fn any_arm(&self, id: Id, terms: &Terms, nesting: usize) -> Result<Terms, Stuck> {
        let table = self.table;
        let op = table.op(id).filter(|_| table.entry(id).rounding.is_none()).ok_or(Some(id))?;
        let ((a, relation, b), mut arms) = condition(op).zip(table.arms(op)).ok_or(Some(id))?;
        if relation == Relation::Different {
            arms.reverse();
        }
        let ([yes, no], with) =
            (arms, |arm: &Terms| terms.clone().substitute(Kind::Value.of(id), arm));
        let kept = with(&no);
        let serves = |arm: &Terms| self.vanishes(with(arm).minus(kept.clone()), nesting);
        let nothing = || table.of_operand(&a).minus(table.of_operand(&b));
        let mut served = serves(&yes);
        if matches!(relation, Relation::Equal | Relation::Different) {
            served = served
                .or_else(|_| serves(&yes.clone().plus(nothing())))
                .or_else(|_| serves(&yes.minus(nothing())));
        }
        served.map(|()| kept).map_err(|stuck| stuck.or(Some(id)))
    }
}
