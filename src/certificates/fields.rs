//! What the Coq templates are filled with: a case's claim, goals and lists.

use super::lists;
use super::terms::{self, plainly};
use crate::case::{Case, Subject};
use crate::kernel::pmax;
use crate::numbers::{IBig, Range};
use crate::obligations::{Goal, Plan};
use crate::ranges::{Analysis, Reason};
use crate::scripts::variable_name;
use crate::templates::render;
use crate::trace::{Claim, Id, Statement, Trace, Type};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// Whether the theorem is `exact`, which holds in every rounding mode, and not just `safe`.
pub(crate) fn is_exact(trace: &Trace, plan: &Plan) -> bool {
    let fractional =
        plan.analysis().is_some_and(|found| found.bounds.iter().any(|b| !b.is_integer));
    !trace.may_round() && !fractional
}

/// The theorem, as it stands in the case's file.
pub(crate) fn statement(case: &Case, plan: &Plan) -> String {
    render("coq/statement.v", &parameters(case, plan))
}

pub(super) fn has_congruences(analysis: &Analysis) -> bool {
    analysis.reasons.iter().any(|reason| matches!(reason, Reason::Unfolding(_)))
}

/// The values whose range is tighter than asserted. The report gives it, so Coq checks it.
fn tighter<'a>(trace: &Trace, analysis: &'a Analysis) -> Vec<(Id, &'a Range)> {
    let values = trace.statements().filter_map(|(_, statement)| match statement {
        Statement::Assert(Claim::InRange(id, asserted))
            if *asserted != analysis.bounds[*id].range =>
        {
            Some(*id)
        }
        _ => None,
    });
    values.collect::<BTreeSet<_>>().into_iter().map(|id| (id, &analysis.bounds[id].range)).collect()
}

fn parameters(case: &Case, plan: &Plan) -> Value {
    let (n, p) = case.builtin.map_or((None, None), |builtin| (builtin.n, builtin.p));
    let (claim, p) = match &case.subject {
        Subject::Trace(trace) => (if is_exact(trace, plan) { "exact" } else { "safe" }, p),
        Subject::Product { .. } => ("induction", p),
        Subject::Solver(_) => ("solver", pmax(case.format, 2).map(u128::from)),
    };
    let has_ranges = case
        .trace()
        .zip(plan.analysis())
        .is_some_and(|(trace, analysis)| !tighter(trace, analysis).is_empty());
    json!({
        "id": case.id(),
        "claim": claim,
        "format": format!("binary{}", case.format.width()),
        "precision": case.format.precision(),
        "n": n.map(|n| n.to_string()),
        "p": p.map(|p| p.to_string()),
        "has_ranges": has_ranges,
    })
}

/// What the template for a plan needs. Takes one script's name and certificate for each goal.
pub(super) fn fields<'a>(
    case: &Case,
    plan: &Plan,
    certificates: &mut impl Iterator<Item = (&'a str, &'a String)>,
) -> Value {
    let mut fields = parameters(case, plan);
    fields["statement"] = render("coq/statement.v", &fields).into();
    let goals = plan.goals();
    let numbers = |wanted: fn(&Goal) -> bool| -> Value {
        (1..).zip(&goals).filter(|(_, goal)| wanted(goal)).map(|(number, _)| number).collect()
    };
    fields["obligations"] = numbers(|goal| matches!(goal, Goal::Exact(_)));
    fields["fragments"] = numbers(|goal| matches!(goal, Goal::Fragment(..)));
    if let Some(Goal::Exact(first)) = goals.first() {
        fields["limit"] = first.magnitude().to_string().into();
    }
    let goals = goals.iter().zip(certificates).map(|(goal, (script, certificate))| {
        let mut goal = restated(goal);
        (goal["script"], goal["certificate"]) = (script.into(), certificate.as_str().into());
        goal
    });
    fields["goals"] = goals.collect();
    let analysis = plan.analysis();
    fields["has_congruences"] = analysis.is_some_and(has_congruences).into();
    fields["definitions"] = case.trace().map(|trace| definitions(trace, analysis)).into();
    fields
}

/// A goal in the library's words, with the variables of its script in order.
fn restated(goal: &Goal) -> Value {
    let variables = |count: usize| (0..count).map(variable_name).collect::<Vec<_>>();
    let induction = |kind, variables: &[&str], limit: &IBig| {
        let limit = limit.to_string();
        json!({ "kind": kind, "variables": variables, "limit": limit })
    };
    match goal {
        Goal::Exact(obligation) => {
            let ranges: Vec<_> = obligation.op.operands().map(terms::pair).collect();
            let (initial, rest) = obligation.kind().split_at(1);
            let term = format!("{}{rest} {}", initial.to_uppercase(), ranges.join(" "));
            json!({ "kind": "exact", "variables": variables(ranges.len()), "obligation": term })
        }
        Goal::Fragment(fragment, _) => {
            let ty = Type::Real;
            let leaves = fragment.leaves.iter().cloned().map(|range| Statement::Input {
                ty,
                range,
                ends: None,
            });
            let steps = fragment.steps.iter().cloned().map(|(op, may_round)| Statement::Step {
                op,
                ty,
                may_round,
            });
            let write = |line| terms::statement(&line, &mut plainly);
            json!({
                "kind": "fragment",
                "variables": variables(fragment.leaves.len()),
                "steps": leaves.chain(steps).map(write).collect::<Value>(),
                "goal": terms::operation(&fragment.goal, &mut plainly),
                "is_exact": !fragment.goal_may_round,
                "is_integer": fragment.is_integer,
                "lower": fragment.range.lo.to_string(),
                "upper": fragment.range.hi.to_string(),
            })
        }
        Goal::Term(limit) => induction("term", &["q", "a", "x"], limit),
        Goal::Sign(limit) => induction("sign", &["q", "j"], limit),
    }
}

/// The trace as `kernel`, and the lists that guide the checker through it.
fn definitions(trace: &Trace, analysis: Option<&Analysis>) -> String {
    let ranges = analysis.map(|analysis| tighter(trace, analysis)).unwrap_or_default();
    let (mut uses, mut unfoldings) = (Vec::new(), Vec::new());
    for (id, reason) in analysis.iter().flat_map(|analysis| &analysis.reasons).enumerate() {
        match reason {
            Reason::Fragment(index, places) => uses.push((id, index + 1, places)),
            Reason::Unfolding(lines) => unfoldings.push((id, lines)),
            Reason::Evident | Reason::Intervals => {}
        }
    }
    [
        lists::define("kernel", "statement", trace.lines(), |line, number| {
            terms::statement(&line.statement, number)
        }),
        lists::define("tighter", "(operand * Z * Z)", &ranges, |(id, range), number| {
            format!("(Line {}, {}, {})", number(*id), range.lo, range.hi)
        }),
        lists::define("uses", "use", &uses, |(id, fragment, places), number| {
            let places: Vec<_> = places.iter().map(|place| terms::operand(place, number)).collect();
            format!("({}, {fragment}, [{}])%positive", number(*id), places.join("; "))
        }),
        lists::define(
            "unfoldings",
            "(positive * list positive)",
            &unfoldings,
            |(id, lines), number| {
                format!("({}%positive, {})", number(*id), terms::lines(lines, number))
            },
        ),
    ]
    .concat()
}
