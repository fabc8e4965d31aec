//! Moving a hint to other lines. Coq has no such step: there, a hint counts back from its line.

use super::{Atom, Derivation, Hint, Law, Premise, Refutation, Term, Terms};
use crate::trace::Id;

type New<'a> = &'a dyn Fn(Id) -> Id;

fn lines(lines: &mut [Id], new: New) {
    lines.iter_mut().for_each(|line| *line = new(*line));
}

fn atoms(atoms: &mut [Atom], new: New) {
    atoms.iter_mut().for_each(|atom| *atom = atom.kind.of(new(atom.line())));
}

fn terms(terms: &mut Terms, new: New) {
    let renamed = terms.terms().iter().cloned().map(|mut term| {
        atoms(&mut term.atoms, new);
        Term { coefficient: term.coefficient, ..Term::product(&term.atoms) }
    });
    *terms = renamed.collect();
}

impl Premise {
    fn rename(&mut self, new: New) {
        match self {
            Self::Low(factors) | Self::High(factors) => atoms(factors, new),
            Self::Assumed(..) => {}
            Self::Times(both) => both.iter_mut().for_each(|premise| premise.rename(new)),
        }
    }
}

impl Refutation {
    fn rename(&mut self, new: New) {
        match self {
            Self::Sum(parts) => parts.iter_mut().for_each(|(_, premise)| premise.rename(new)),
            Self::ByCases(law, each) => {
                match law {
                    Law::Always(id) | Law::Choice(id) => *id = new(*id),
                    Law::RelativeError(id) | Law::Fitting(id) => *id = new(*id),
                    Law::Order(id, other) => (*id, *other) = (new(*id), new(*other)),
                    Law::Cut(p) => terms(p, new),
                }
                each.iter_mut().for_each(|refutation| refutation.rename(new));
            }
        }
    }
}

impl Derivation {
    fn rename(&mut self, new: New) {
        let both = |derivations: &mut [Self; 2]| derivations.iter_mut().for_each(|s| s.rename(new));
        match self {
            Self::Evaluate => {}
            Self::Both(derivations) => both(derivations),
            Self::Then(_, id, rest) | Self::Ends(id, rest) => {
                *id = new(*id);
                rest.rename(new);
            }
            Self::Corner(atom, rest) | Self::Factor(atom, rest) => {
                atoms(std::slice::from_mut(atom), new);
                rest.rename(new);
            }
            Self::Part(chosen, derivations) => {
                atoms(chosen, new);
                both(derivations);
            }
            Self::Split(border, derivations) => {
                border.line = new(border.line);
                lines(&mut border.cone, new);
                both(derivations);
            }
            Self::Linear(certificate) => {
                atoms(&mut certificate.unfolded, new);
                certificate.limits.iter_mut().for_each(|limit| limit.refutation.rename(new));
            }
        }
    }
}

impl Hint {
    /// A transformation stays as it is.
    pub(in crate::ranges) fn rename(&mut self, new: New) {
        match self {
            Self::Bound(derivation) => derivation.rename(new),
            Self::Equals(same, derivation) => {
                terms(same, new);
                derivation.rename(new);
            }
            Self::Repeats(id) => *id = new(*id),
            Self::Every(bisection) => {
                lines(&mut bisection.cone, new);
                lines(&mut bisection.halved, new);
            }
            Self::Residue(_) | Self::Transformation(_) => {}
        }
    }
}
