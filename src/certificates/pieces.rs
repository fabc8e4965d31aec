//! The certificates of a trace's pieces. They are long, and several cases may rest on one, so
//! each is a file of its own that is named after its content.

use super::terms::{self, ends};
use crate::files::{TextFile, digest_all};
use crate::obligations::{Bound, Formula};
use crate::templates::render;
use serde::Serialize;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;

/// Holds those files, beside the cases' folders. No case's name starts with `_`.
pub(super) const FOLDER: &str = "_gappa";

/// Gappa's certificate of a piece, with the bound that Coq must find it to prove.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(super) struct Certified {
    pub name: String,
    formula: String,
    range: String,
    certificate: String,
}

impl Certified {
    pub fn new(bound: &Bound, certificate: &str) -> Self {
        let (mut formula, range) = (String::new(), ends(&bound.range));
        write_term(&bound.formula, &mut formula);
        let name = format!("gappa_{}", &digest_all([&formula, &range, certificate])[..16]);
        Self { name, formula, range, certificate: certificate.into() }
    }

    pub fn file(&self) -> TextFile {
        TextFile::new(format!("{}.v", self.name), render("coq/piece_certificate.v", self))
    }
}

/// The names of the files in [`FOLDER`] that a case's theorem requires, in order.
pub(super) fn required_by(theorem: &Path) -> Vec<String> {
    let lines = File::open(theorem).into_iter().flat_map(|file| BufReader::new(file).lines());
    let imports = lines.map_while(Result::ok).take_while(|line| !line.starts_with("Import "));
    let prefix = format!("From Cases Require {FOLDER}.");
    imports.filter_map(|line| Some(format!("{}v", line.strip_prefix(&prefix)?))).collect()
}

fn write_term(formula: &Formula, text: &mut String) {
    let (head, operands): (String, &[Formula]) = match formula {
        Formula::Between(range) => (format!("Between {}", ends(range)), &[]),
        Formula::Square(range) => (format!("Square {}", ends(range)), &[]),
        Formula::Number(value) => (format!("Number {}", terms::integer(value)), &[]),
        Formula::Same(a) => ("Same".into(), std::slice::from_ref(a)),
        Formula::Opposite(a) => ("Opposite".into(), std::slice::from_ref(a)),
        Formula::Plus(both) => ("Plus".into(), &**both),
        Formula::Minus(both) => ("Minus".into(), &**both),
        Formula::Times(both) => ("Times".into(), &**both),
    };
    *text += &head;
    for operand in operands {
        *text += " (";
        write_term(operand, text);
        *text += ")";
    }
}
