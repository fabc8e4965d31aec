//! What the Coq templates are filled with: a case's claim, and its lists.

use super::pieces::Certified;
use super::{hints, indexed, lists, terms};
use crate::case::Case;
use crate::numbers::Range;
use crate::obligations::Plan;
use crate::ranges::Analysis;
use crate::templates::render;
use crate::trace::{Claim, Id, Statement, Trace};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// Whether the theorem is `exact`, which holds in every rounding mode, and not just `safe`.
pub(crate) fn is_exact(trace: &Trace, plan: &Plan) -> bool {
    !trace.may_round() && plan.analysis().is_none_or(Analysis::is_all_integers)
}

/// The theorem, as it stands in the case's file.
pub(crate) fn statement(case: &Case, plan: &Plan) -> String {
    let of_trace = || render("coq/statement.v", &parameters(case, plan));
    case.theorem().map_or_else(of_trace, |theorem| theorem.in_coq)
}

/// The values whose range is tighter than asserted. The report gives it, so Coq checks it.
fn tighter(trace: &Trace, analysis: &Analysis) -> Vec<(Id, Range)> {
    let values = trace.statements().filter_map(|(_, statement)| match statement {
        Statement::Assert(Claim::InRange(id, asserted)) => {
            Some((*id, analysis.known(*id).range())).filter(|(_, found)| !found.contains(asserted))
        }
        _ => None,
    });
    values.collect::<BTreeMap<_, _>>().into_iter().collect()
}

fn parameters(case: &Case, plan: &Plan) -> Value {
    let ((n, p), is_exact) = (case.parameters(), case.trace().is_some_and(|t| is_exact(t, plan)));
    let has_ranges = case
        .trace()
        .zip(plan.analysis())
        .is_some_and(|(trace, analysis)| !tighter(trace, analysis).is_empty());
    json!({
        "id": case.id(),
        "claim": if is_exact { "exact" } else { "safe" },
        "format": terms::format(case.format),
        "precision": case.format.precision(),
        "n": n.map(|n| n.to_string()),
        "p": p.map(|p| p.to_string()),
        "has_ranges": has_ranges,
    })
}

/// What the template for a plan needs, given the lemma that certifies each goal, and the
/// certificate of each piece.
pub(super) fn fields(
    case: &Case,
    plan: &Plan,
    lemmas: &[String],
    certified: &[Certified],
) -> Value {
    let mut fields = parameters(case, plan);
    fields["statement"] = statement(case, plan).into();
    fields["lemmas"] = lemmas.into();
    fields["obligations"] = terms::list(plan.goals().iter().map(super::lemmas::obligation)).into();
    for (name, value) in
        plan.proof().and_then(|proof| proof.fields.as_object()).into_iter().flatten()
    {
        fields[name] = value.clone();
    }
    let Some(trace) = case.trace() else { return fields };
    let mut definitions = indexed::define_kernel(trace);
    if let Some(analysis) = plan.analysis() {
        let (ranges, is_plain) = (tighter(trace, analysis), analysis.is_plain(trace));
        if !ranges.is_empty() {
            definitions +=
                &lists::define("tighter", "(operand * Z * Z)", &ranges, |(id, range), number| {
                    let [lo, hi] = [&range.lo, &range.hi].map(terms::integer);
                    format!("(Line {}, {lo}, {hi})", number.line(*id))
                });
        }
        if let Some(pieces) = plan.pieces() {
            let pieces: Vec<_> = pieces.iter().zip(certified).collect();
            let kind = "(positive * Formulas.piece)";
            definitions += &lists::define("pieces", kind, &pieces, |(piece, certified), number| {
                format!("({}%positive, Bound.by_{})", number.line(piece.result()), certified.name)
            });
        } else if !is_plain {
            definitions += &lists::define(
                "example",
                "(positive * Z)",
                &analysis.example,
                |(id, value), number| {
                    format!("({}%positive, {})", number.line(*id), terms::integer(value))
                },
            );
            definitions += &hints::define(analysis);
        }
        fields["is_plain"] = is_plain.into();
        fields["has_transformations"] = analysis.has_transformations().into();
    }
    fields["definitions"] = definitions.into();
    fields
}
