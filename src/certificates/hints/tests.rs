//! The facts that the analysis predicts, against those that Coq computes, line by line.

use crate::Prover;
use crate::case::Case;
use crate::certificates::{Toolchain, Workshop, cache, coq, fields, library, terms};
use crate::obligations::Plan;
use crate::ranges::{Analysis, Derivation, Fact, Hint};
use crate::testing::{random_small_trace, random_trace, random_word_trace};
use crate::trace::Trace;

fn prediction(fact: &Fact) -> String {
    let [lo, hi] = [&fact.lo, &fact.hi].map(|end| terms::dyadic(end).join(" "));
    let grain = fact.grain.map_or("None".into(), |grain| format!("(Some ({grain}))"));
    format!("Predicted {lo} {hi} {grain}")
}

/// A Coq module that fails at the first line whose facts are not those of the `analysis`.
fn comparison(number: usize, case: &Case, plan: &Plan, analysis: &Analysis) -> String {
    let fields = fields::fields(case, plan, &[], &[]);
    let [format, given, definitions] =
        ["format", "obligations", "definitions"].map(|name| fields[name].as_str().unwrap());
    let rule = match (fields["is_plain"] == true, analysis.has_transformations()) {
        (true, _) => format!("plain {format} {given}"),
        (_, true) => {
            format!("by_hints {format} {given} (by_transformations {format} {given}) hints")
        }
        (_, false) => format!("by_hints {format} {given} no_extension hints"),
    };
    let predicted = terms::list((0..analysis.reached()).map(|id| {
        let ideal =
            analysis.rounding(id).map_or("None".into(), |x| format!("Some ({})", prediction(x)));
        format!("({}, {ideal})", prediction(analysis.known(id)))
    }));
    format!(
        "Module Trace{number}.\n{definitions}\n\
         Definition predicted : list (prediction * option prediction) := {predicted}.\n\
         Goal True. compare_with predicted ({rule}) kernel. Qed.\nEnd Trace{number}.\n"
    )
}

#[test]
fn coq_computes_the_facts_that_the_analysis_predicts() {
    let authors: [fn(u64) -> Trace; 3] = [random_trace, random_small_trace, random_word_trace];
    let (mut text, mut linear, mut count) = (include_str!("facts.v").to_owned(), 0, 0);
    for trace in authors.into_iter().flat_map(|author| (1000..1120).map(author)) {
        let case = Case::of_trace("random", trace);
        let plan = Plan::of(&case);
        let Some(analysis) = plan.analysis() else { continue };
        let is_linear =
            |hint: &&Hint| matches!(hint, Hint::Bound(Derivation::Linear(_)) | Hint::Equals(..));
        linear += analysis.hints.iter().flat_map(|(_, hints)| hints).filter(is_linear).count();
        count += 1;
        text += &comparison(count, &case, &plan, analysis);
    }
    assert!(count > 150 && linear > 50, "{count} traces, {linear} linear hints");

    let (prover, folder) = (Prover::new(), crate::prover::temporary_folder().unwrap());
    let workshop = Workshop { folder: folder.path(), limits: prover.limits, observer: &() };
    let toolchain = Toolchain::find(&prover.locations, &workshop).unwrap();
    for module in library::closure(["Transformations"]) {
        cache::provide(module, &toolchain, &workshop).unwrap();
    }
    std::fs::write(folder.path().join("Compared.v"), &text).unwrap();
    if let Err(failure) = coq::compile("Compared.v", &toolchain, &workshop) {
        panic!("{}\nThe file is in {}", failure.log, folder.keep().display());
    }
}
