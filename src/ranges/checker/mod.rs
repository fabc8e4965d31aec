//! Coq's checker again, function for function, so that its verdict is known beforehand.
//!
//! Each file follows the one of `coq/checker` or `coq/reasoning` that it names, and
//! must give the same results. Where Coq looks for a certificate, this assumes one and
//! notes the [`Need`].

mod atoms;
mod congruence;
mod derivation;
mod expansions;
mod fact;
mod hints;
mod ideals;
mod laws;
mod linear;
mod renaming;
mod residues;
mod splitting;
mod steps;
mod table;
mod terms;

pub(crate) use atoms::{Atom, Kind};
pub(super) use congruence::{MOST_STEPS, Simplifier};
pub(crate) use derivation::{Derivation, Move};
pub(crate) use fact::Fact;
pub(crate) use hints::Hint;
pub(super) use ideals::condition;
pub(crate) use laws::{Case, Law};
pub(crate) use linear::{Certificate, Limit, Premise, Refutation};
pub(super) use residues::Residue;
pub(crate) use splitting::{Bisection, Border};
pub(crate) use table::Need;
pub(super) use table::{Entry, Table};
pub(crate) use terms::{Term, Terms};
