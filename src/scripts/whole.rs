//! The paper's form: the entire trace as one script. Users' names never appear in it.

use super::gappa::{expression, number, script};
use crate::case::Case;
use crate::error::{Result, refuse};
use crate::numbers::Range;
use crate::obligations::Plan;
use crate::trace::{Id, Operand, Statement, Trace};
use serde_json::json;

fn name(line: Id) -> String {
    format!("v{}", line + 1)
}

fn operand(operand: &Operand) -> String {
    match operand {
        Operand::Line(line) => name(*line),
        Operand::Literal(value) => number(value),
    }
}

pub(super) fn whole(case: &Case, plan: &Plan) -> Result<String> {
    let is_simple = |trace: &&Trace| {
        let in_format = |(id, _)| trace.ty(id).format().is_none_or(|own| own == trace.format());
        !trace.may_round() && trace.steps().all(in_format)
    };
    let Some(trace) = case.trace().filter(is_simple) else {
        refuse!(
            "{} is not a trace of exact steps in one format, so it has no --whole form; \
             leave the flag out",
            case.name
        );
    };
    let integer_range = |id: Id| match plan {
        Plan::Ranges(analysis, _) | Plan::Pieces(analysis, ..) | Plan::Doubtful(analysis)
            if id < analysis.reached() =>
        {
            analysis.known(id).divisible(0).then(|| analysis.known(id).range())
        }
        _ => None,
    };
    let leaf = |id, range: &Range| json!({ "name": name(id), "range": range.to_string() });
    let (mut leaves, mut steps, mut exact) = (Vec::new(), Vec::new(), Vec::new());
    for (id, statement) in trace.statements() {
        match statement {
            Statement::Input { range, .. } => leaves.push(leaf(id, range)),
            Statement::Step { op, ty, .. } => {
                match expression(op.map(operand)) {
                    Some(expression) => steps.push(format!("{} = {expression}", name(id))),
                    None => leaves.extend(integer_range(id).map(|range| leaf(id, &range))),
                }
                exact.extend(ty.format().map(|_| name(id)));
            }
            Statement::Assert(_) => {}
        }
    }
    let fields = json!({ "leaves": leaves, "steps": steps, "exact": exact });
    Ok(script("gappa/whole.g", case, case.format, 2 * case.format.precision() as usize, fields))
}
