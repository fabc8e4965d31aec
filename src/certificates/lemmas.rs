//! Gappa's certificates, each with the lemma that says in the library's words what it proves.

use super::pieces::Certified;
use super::terms;
use crate::files::digest_all;
use crate::obligations::{Goal, Obligation};
use crate::templates::render;
use serde::Serialize;
use serde_json::json;
use std::collections::BTreeSet;

/// Its name comes from its content, so cases that are checked together share equal ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(super) struct Lemma {
    statement: String,
    pub name: String,
    certificate: String,
}

/// As a term of the checker's type `obligation`, or else as a proposition.
pub(super) fn obligation(goal: &Goal) -> String {
    let (format, number) = (terms::format(goal.format), |n: &i64| terms::integer(&(*n).into()));
    match &goal.obligation {
        Obligation::Unrounded { grain } => format!("Unrounded {format} {}", number(grain)),
        Obligation::Absolute { top } => format!("Absolute {format} {}", number(top)),
        Obligation::Relative { normal: false } => format!("Relative {format}"),
        Obligation::Relative { normal: true } => format!("RelativeNormal {format}"),
        Obligation::Own(lemma) => lemma.proposition.clone(),
    }
}

impl Lemma {
    pub fn new(goal: &Goal, certificate: &str) -> Self {
        let statement = match goal.obligation {
            Obligation::Own(_) => obligation(goal),
            _ => format!("certified ({})", obligation(goal)),
        };
        let name = format!("gappa_{}", &digest_all([&statement, certificate])[..10]);
        Self { statement, name, certificate: certificate.into() }
    }
}

/// The text of each distinct lemma, with its certificate, and of each distinct piece's bound.
/// Only a batch holds the pieces' certificates too: a case's own file requires them.
pub(super) fn text<'a>(
    lemmas: impl IntoIterator<Item = &'a Lemma>,
    pieces: impl IntoIterator<Item = &'a Certified>,
    is_batch: bool,
) -> String {
    let (lemmas, pieces) = (BTreeSet::from_iter(lemmas), BTreeSet::from_iter(pieces));
    let fields = json!({ "lemmas": lemmas, "pieces": pieces, "is_batch": is_batch });
    render("coq/certificates.v", &fields)
}
