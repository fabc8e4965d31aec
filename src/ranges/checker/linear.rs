//! The checker for linear arithmetic: `Linear.v`.

use super::{Atom, Case, Fact, Law, Table, Term, Terms};
use crate::numbers::Dyadic;
use crate::trace::Relation;

/// A polynomial that is not negative.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Premise {
    /// A product of atoms, less its lower bound.
    Low(Vec<Atom>),
    /// Its upper bound, less the product.
    High(Vec<Atom>),
    /// Which of the cases at hand, counted from the latest, and which of its polynomials.
    Assumed(usize, usize),
    Times(Box<[Premise; 2]>),
}

/// Why the cases at hand cannot all hold.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Refutation {
    /// With these positive factors, the premises add up to a negative number.
    Sum(Vec<(Dyadic, Premise)>),
    /// One for each case of the law.
    ByCases(Law, Vec<Refutation>),
}

/// The goal stays short of `value`, as the opposite is refuted.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Limit {
    pub is_upper: bool,
    pub value: Dyadic,
    pub refutation: Refutation,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Certificate {
    /// The atoms that are replaced by their definitions, in this order, before a sum is bounded.
    pub unfolded: Vec<Atom>,
    pub limits: Vec<Limit>,
}

struct Check<'a> {
    table: &'a Table<'a>,
    definitions: Vec<(Atom, Terms)>,
}

impl Table<'_> {
    pub fn premise(&self, premise: &Premise, assumed: &[Case]) -> Option<Terms> {
        match premise {
            Premise::Low(atoms) | Premise::High(atoms) => {
                let product = Terms::from_iter([Term::product(atoms)]);
                let Fact { lo, hi, .. } = self.evaluate(&product)?;
                Some(match premise {
                    Premise::Low(_) => product.minus(Terms::number(lo)),
                    _ => Terms::number(hi).minus(product),
                })
            }
            Premise::Assumed(depth, index) => assumed.iter().nth_back(*depth)?.get(*index).cloned(),
            Premise::Times(both) => {
                Some(self.premise(&both[0], assumed)?.times(&self.premise(&both[1], assumed)?))
            }
        }
    }

    /// What the certificate shows of `goal`; `None` if it is wrong.
    pub(super) fn linear_bound(&self, certificate: &Certificate, goal: &Terms) -> Option<Fact> {
        let definition = |&atom: &Atom| Some((atom, self.atom_definition(atom)?));
        let definitions = certificate.unfolded.iter().filter_map(definition).collect();
        let check = Check { table: self, definitions };
        let start = self.evaluate(goal)?.meet(&check.evaluate(goal.clone())?)?;
        certificate.limits.iter().try_rfold(start, |known, limit| {
            let excess = goal.clone().minus(Terms::number(limit.value.clone()));
            let (side, excess) = match limit.is_upper {
                true => (Relation::Less, excess),
                false => (Relation::Greater, excess.negation()),
            };
            check.refutes(&limit.refutation, &mut vec![vec![excess]])?;
            let [rest, ..] = known.compared(side, &Fact::constant(limit.value.clone()))?;
            Some(rest)
        })
    }
}

impl Check<'_> {
    fn evaluate(&self, terms: Terms) -> Option<Fact> {
        let replace = |terms: Terms, (atom, by): &(Atom, Terms)| terms.substitute(*atom, by);
        self.table.evaluate(&self.definitions.iter().fold(terms, replace))
    }

    fn refutes(&self, refutation: &Refutation, assumed: &mut Vec<Case>) -> Option<()> {
        match refutation {
            Refutation::Sum(parts) => {
                let sum = parts.iter().try_fold(Terms::default(), |sum, (factor, premise)| {
                    let premise = self.table.premise(premise, assumed)?;
                    Some(sum.plus(premise.times(&Terms::number(factor.clone()))))
                })?;
                self.evaluate(sum)?.hi.is_negative().then_some(())
            }
            Refutation::ByCases(law, each) => {
                let cases = self.table.cases(law).filter(|cases| cases.len() <= each.len())?;
                cases.into_iter().zip(each).try_for_each(|(case, refutation)| {
                    assumed.push(case);
                    self.refutes(refutation, assumed)?;
                    assumed.pop().map(drop)
                })
            }
        }
    }
}
