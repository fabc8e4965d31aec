//! What a line is congruent to, as a polynomial in the inputs: `Residues.v`.

use super::{Atom, Kind, Simplifier, Table, Term, Terms};
use crate::numbers::{Dyadic, IBig};
use crate::ranges::budget::Budget;
use crate::trace::Id;

#[derive(Debug, PartialEq)]
pub(crate) struct Residue {
    pub modulus: Term,
    pub terms: Terms,
}

impl Table<'_> {
    /// `None` where it would not be in the inputs. Coq would keep that too, but to no use.
    pub fn residue(&self, id: Id, modulus: &IBig, budget: &Budget) -> Option<Residue> {
        let (constant, mut terms) = (Term::number(modulus), Terms::variable(Kind::Value.of(id)));
        let simplifier = Simplifier { table: self, modulus: Some(&constant), budget };
        _ = simplifier.simplify(&mut terms, &|_| false);
        let is_input = |atom: Atom| self.op(atom.line()).is_none();
        (budget.left() > 0 && terms.atoms().all(is_input)).then(|| Residue {
            terms: terms.into_iter().map(|term| reduced(term, modulus)).collect(),
            modulus: constant,
        })
    }
}

/// The term's atoms are inputs, and so integers.
fn reduced(term: Term, modulus: &IBig) -> Term {
    match term.coefficient.is_integer() {
        true => Term { coefficient: Dyadic::from(term.coefficient.floor() % modulus), ..term },
        false => term,
    }
}
