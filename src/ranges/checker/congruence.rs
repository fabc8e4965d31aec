//! Whether a polynomial in lines is a multiple of a modulus, or zero: `Congruences.v`.

use super::{Atom, Kind, Table, Term, Terms, condition};
use crate::trace::{Id, Relation};
use std::cell::Cell;

const DEEPEST_CHOICE: usize = 12;
/// Past these, Coq would not end in any useful time.
const MOST_TERMS: usize = 50_000;
const HIGHEST_DEGREE: usize = 64;
const MOST_STEPS: usize = 1 << 23;

/// The line that could not be replaced by its definition, if one is to blame.
pub(crate) type Stuck = Option<Id>;

struct Vanishing<'a> {
    table: &'a Table<'a>,
    modulus: Option<&'a Term>,
    steps_left: Cell<usize>,
}

impl Table<'_> {
    /// With no modulus, the polynomial must be zero.
    pub fn vanishes(&self, terms: Terms, modulus: Option<&Term>) -> Result<(), Stuck> {
        Vanishing { table: self, modulus, steps_left: MOST_STEPS.into() }.run(terms, DEEPEST_CHOICE)
    }

    /// Whether `term` is an integer times `modulus`.
    pub fn is_multiple(&self, term: &Term, modulus: &Term) -> bool {
        term.divided(modulus).and_then(|k| self.term_fact(&k)).is_some_and(|k| k.divisible(0))
    }
}

impl Vanishing<'_> {
    fn run(&self, mut terms: Terms, nesting: usize) -> Result<(), Stuck> {
        let nesting = nesting.checked_sub(1).ok_or(None)?;
        while let Some(last) = terms.terms().last() {
            let latest = last.atoms.first().copied();
            let mut first = Terms::default();
            while let Some(term) = terms.pop_if(|term| term.atoms.first().copied() == latest) {
                self.steps_left.set(self.steps_left.get().checked_sub(1).ok_or(None)?);
                if term.atoms.len() > HIGHEST_DEGREE || terms.terms().len() > MOST_TERMS {
                    return Err(None);
                } else if !self.modulus.is_some_and(|m| self.table.is_multiple(&term, m)) {
                    first.extend([term]);
                }
            }
            if first.terms().is_empty() {
                continue;
            }
            terms = terms.plus(self.eliminated(latest.ok_or(None)?, first, nesting)?);
        }
        Ok(())
    }

    /// `terms`, which all start with `atom`, without it.
    fn eliminated(&self, atom: Atom, terms: Terms, nesting: usize) -> Result<Terms, Stuck> {
        crate::budget::poll();
        let (table, id) = (self.table, atom.line());
        match (atom.kind, (atom.kind == Kind::Value).then(|| table.definition(id)).flatten()) {
            (Kind::Value, Some(definition)) => Ok(terms.substitute(atom, &definition)),
            (Kind::Value, None) => self.any_arm(id, &terms, nesting).or_else(|stuck| {
                Ok(terms.substitute(atom, &table.atom_definition(atom).ok_or(stuck)?))
            }),
            // A flag or a quotient goes if its factor does.
            (Kind::Extra, _) if table.atom_fact(atom).is_some_and(|fact| fact.divisible(0)) => {
                let (slope, others) = terms.factored(atom);
                self.run(slope, nesting).map(|()| others).map_err(|_| Some(id))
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
        let serves = |arm: &Terms| self.run(with(arm).minus(kept.clone()), nesting);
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
