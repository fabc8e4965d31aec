//! One Gappa script for each goal.

use super::{coverage, terms};
use crate::case::Case;
use crate::error::{Result, refuse};
use crate::files::TextFile;
use crate::numbers::{IBig, Range, bit_length};
use crate::obligations::{Goal, Obligation, Plan};
use crate::ranges::{Fragment, Reason};
use crate::templates::render;
use crate::trace::{Id, Op, Operand, Statement};
use serde_json::{Value, json};

#[derive(Debug)]
pub(crate) struct Script {
    pub file: TextFile,
    /// Each hint becomes a `Hypothesis` of the certificate, and nothing else may.
    pub hints: usize,
    /// The first step that relies on it, if the case is a trace.
    pub first_step: Option<Id>,
}

pub(super) fn scripts(case: &Case, plan: &Plan) -> Vec<Script> {
    let script = |kind: &str, text, hints, covers: &[Id]| Script {
        file: TextFile::new(format!("{kind}.g"), text),
        hints,
        first_step: covers.first().copied(),
    };
    let of_goal = |goal| match goal {
        Goal::Exact(exact) => script(exact.kind(), obligation(case, exact), 0, &exact.covers),
        Goal::Fragment(part, covers) => {
            script("fragment", fragment(case, part, &covers), part.hints.len(), &covers)
        }
        Goal::Term(limit) => script("term", induction(case, "gappa/term.g", &limit), 1, &[]),
        Goal::Sign(limit) => script("sign", induction(case, "gappa/sign.g", &limit), 0, &[]),
    };
    plan.goals().into_iter().map(of_goal).collect()
}

/// Renders a script in which Gappa computes with `bits` of precision, and some to spare.
fn script(template: &str, case: &Case, bits: usize, mut fields: Value) -> String {
    fields["case"] = case.id().into();
    fields["precision"] = case.format.precision().into();
    fields["emin"] = case.format.emin().into();
    fields["engine_precision"] = (bits + 16).next_multiple_of(64).into();
    render(template, &fields)
}

fn leaf(name: &str, range: &Range) -> Value {
    json!({ "name": name, "range": range.to_string() })
}

fn covered(case: &Case, ids: &[Id]) -> Vec<String> {
    match case.trace() {
        Some(trace) => coverage::describe(trace, ids),
        None => vec!["Covers every product and every partial sum of DGEMM_NEG.".into()],
    }
}

pub(super) fn obligation(case: &Case, obligation: &Obligation) -> String {
    let mut position = 0..;
    let names = obligation.op.map(|_| terms::name(position.next().unwrap_or_default()));
    let ranges = || obligation.op.operands();
    let leaves: Vec<_> = names.operands().zip(ranges()).map(|(name, r)| leaf(name, r)).collect();
    let bits = ranges().map(|range| bit_length(&range.magnitude())).sum();
    let (expression, covers) = (terms::expression(&names), covered(case, &obligation.covers));
    let fields = json!({ "expression": expression, "leaves": leaves, "covers": covers });
    script("gappa/obligation.g", case, bits, fields)
}

fn fragment(case: &Case, fragment: &Fragment, covers: &[Id]) -> String {
    let first_step = fragment.leaves.len();
    // To Gappa, `v2 = v1` renames the variable v1, so copies are read through instead.
    let mut steps: Vec<(Op, bool)> = Vec::new();
    for (op, may_round) in
        fragment.steps.iter().cloned().chain([(fragment.goal.clone(), fragment.goal_may_round)])
    {
        let original = |operand: &Operand| match operand
            .line()
            .and_then(|line| steps.get(line.checked_sub(first_step)?))
        {
            Some((Op::Copy(copied @ Operand::Line(_)), _)) => copied.clone(),
            _ => operand.clone(),
        };
        steps.push((op.map(original), may_round));
    }
    let goal = first_step + fragment.steps.len();
    let variable = |line: usize| match line.checked_sub(first_step) {
        Some(step) => terms::error(line, &steps[step].0),
        None => terms::name(line),
    };
    let hint = |(line, polynomial): &(usize, _)| {
        let ideal = terms::ideal(&steps[line - first_step].0);
        format!("{ideal} ->\n    {}", terms::polynomial(polynomial, variable))
    };
    let leaves = fragment.leaves.iter().enumerate().map(|(i, range)| leaf(&terms::name(i), range));
    let definitions = (first_step..)
        .zip(&steps)
        .filter(|(line, (op, _))| *line == goal || !matches!(op, Op::Copy(Operand::Line(_))))
        .map(|(line, (op, may_round))| terms::definition(line, op, *may_round));
    let fields = json!({
        "covers": covered(case, covers),
        "leaves": leaves.collect::<Vec<_>>(),
        "steps": definitions.collect::<Vec<_>>(),
        "goal": terms::name(goal),
        "range": fragment.range.to_string(),
        "is_exact": !fragment.goal_may_round,
        "is_integer": fragment.is_integer,
        "hints": fragment.hints.iter().map(hint).collect::<Vec<_>>(),
    });
    script("gappa/fragment.g", case, fragment.precision, fields)
}

fn induction(case: &Case, template: &str, limit: &IBig) -> String {
    let fields = json!({ "limit": limit.to_string(), "fifth_power": limit.pow(5).to_string() });
    script(template, case, 5 * bit_length(limit), fields)
}

/// The paper's form: the entire trace as one script.
pub(super) fn whole(case: &Case, plan: &Plan) -> Result<String> {
    let Some(trace) = case.trace().filter(|trace| !trace.may_round()) else {
        refuse!(
            "{} is not a trace of exact steps, so it has no --whole form; leave the flag out",
            case.name
        );
    };
    let known = |id: Id| match plan {
        Plan::Ranges(analysis, _) | Plan::Doubtful(analysis) => {
            matches!(analysis.reasons.get(id)?, Reason::Intervals)
                .then(|| &analysis.bounds[id].range)
        }
        _ => None,
    };
    let (mut leaves, mut steps, mut exact) = (Vec::new(), Vec::new(), Vec::new());
    for (id, statement) in trace.statements() {
        match statement {
            Statement::Input { range, .. } => leaves.push(leaf(&terms::name(id), range)),
            Statement::Step { op, .. } => {
                match op {
                    Op::Mod(..) | Op::AddIfNegative(..) | Op::SubIfAtLeast(..) => {
                        leaves.extend(known(id).map(|range| leaf(&terms::name(id), range)));
                    }
                    _ => steps.push(terms::definition(id, op, false)),
                }
                exact.push(terms::name(id));
            }
            _ => {}
        }
    }
    let fields = json!({ "leaves": leaves, "steps": steps, "exact": exact });
    Ok(script("gappa/whole.g", case, 2 * case.format.precision() as usize, fields))
}
