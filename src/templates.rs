//! The embedded Tera templates. All Gappa and Coq text that obligen writes is in them.

use serde::Serialize;
use std::sync::LazyLock;
use tera::{Context, Tera};

macro_rules! embedded {
    ($($name:literal),* $(,)?) => {
        [$(($name, include_str!(concat!("../templates/", $name, ".tera")))),*]
    };
}

static TEMPLATES: LazyLock<Tera> = LazyLock::new(|| {
    let mut tera = Tera::new();
    tera.add_raw_templates(embedded![
        "kernel.trace",
        "limits.svg",
        "gappa/preamble.g",
        "gappa/covers.g",
        "gappa/unrounded.g",
        "gappa/absolute.g",
        "gappa/relative.g",
        "gappa/unproved.g",
        "gappa/term.g",
        "gappa/sign.g",
        "gappa/whole.g",
        "coq/_CoqProject",
        "coq/batch.v",
        "coq/blocks.v",
        "coq/case.v",
        "coq/certificates.v",
        "coq/hints.v",
        "coq/induction.v",
        "coq/imports.v",
        "coq/list.v",
        "coq/load.v",
        "coq/locate.v",
        "coq/ranges.v",
        "coq/sharp.v",
        "coq/solver.v",
        "coq/statement.v",
    ])
    .expect("the embedded templates are valid");
    tera
});

pub(crate) fn render(template: &str, fields: &impl Serialize) -> String {
    Context::from_serialize(fields)
        .and_then(|context| TEMPLATES.render(template, &context))
        .unwrap_or_else(|cause| panic!("the template {template} is broken: {cause}"))
}
