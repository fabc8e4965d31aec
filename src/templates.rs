//! The embedded Tera templates. All Gappa, Coq and HTML text that obligen writes is in them.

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
        "gappa/options.g",
        "gappa/preamble.g",
        "gappa/piece.g",
        "gappa/covers.g",
        "gappa/unrounded.g",
        "gappa/absolute.g",
        "gappa/relative.g",
        "gappa/unproved.g",
        "gappa/whole.g",
        "coq/_CoqProject",
        "coq/batch.v",
        "coq/case.v",
        "coq/certificates.v",
        "coq/hints.v",
        "coq/imports.v",
        "coq/indexed.v",
        "coq/list.v",
        "coq/load.v",
        "coq/locate.v",
        "coq/piece_certificate.v",
        "coq/pieces.v",
        "coq/ranges.v",
        "coq/statement.v",
        "html/bar.html",
        "html/card.html",
        "html/page.html",
        "html/plot.html",
        "html/style.css",
        "paper/blocks.v",
        "paper/induction.v",
        "paper/limits.svg",
        "paper/sharp.v",
        "paper/sign.g",
        "paper/solver.v",
        "paper/statement.v",
        "paper/term.g",
    ])
    .expect("the embedded templates are valid");
    tera
});

pub(crate) fn render(template: &str, fields: &impl Serialize) -> String {
    Context::from_serialize(fields)
        .and_then(|context| TEMPLATES.render(template, &context))
        .unwrap_or_else(|cause| panic!("the template {template} is broken: {cause}"))
}
