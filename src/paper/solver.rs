//! LZ_TRSM at every size and modulus, from DGEMM_NEG's induction and DTRSM at each size.

use super::product::induction_lemmas;
use crate::case::{Argument, Case, CoqText, Failing, Proof, Theorem};
use crate::kernel::pmax;
use crate::numbers::{Format, IBig};
use crate::templates::render;
use crate::trace::Trace;
use serde_json::{Value, json};

#[derive(Debug)]
pub(crate) struct Solver {
    pub format: Format,
    /// DTRSM at pmax, for each size in order.
    pub blocks: Vec<Case>,
}

impl Solver {
    fn fields(&self) -> Value {
        let p = pmax(self.format, 2).unwrap_or_default();
        json!({ "width": self.format.width(), "p": p, "limit": self.format.limit().to_string() })
    }
}

impl Argument for Solver {
    fn theorem(&self) -> Option<Theorem> {
        let (format, fields) = (self.format, self.fields());
        let in_words = format!(
            "For every size, every p from 2 to {}, every unit upper triangular A and\n\
             every B with entries in [0, p-1], LZ_TRSM in {format} never rounds, and returns\n\
             X in [0, p-1] with A X = B modulo p. Its DGEMM_NEG and DTRSM stay exact in any\n\
             order of summation.",
            fields["p"]
        );
        let in_coq = render("paper/statement.v", &fields);
        Some(Theorem { in_coq, in_words, specification: "PaperSpec", operations: None })
    }

    fn proof(&self) -> Option<Proof> {
        let modules = &["PaperSpec", "Gemm", "Interchange", "Solver", "AnyOrder"];
        let part_modules = &["Compact", "PaperSpec", "DtrsmTrace"];
        Some(Proof {
            text: CoqText { template: "paper/solver.v", modules },
            part_text: Some(CoqText { template: "paper/blocks.v", modules: part_modules }),
            fields: self.fields(),
            lemmas: induction_lemmas(&self.format.limit()),
        })
    }

    fn parts(&self) -> &[Case] {
        &self.blocks
    }

    fn largest(&self) -> Option<IBig> {
        Some(self.format.limit())
    }

    fn failure(&self, _: Option<&Trace>) -> Option<Failing> {
        None
    }
}
