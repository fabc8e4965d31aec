//! The paper's form: the entire trace as one script. Users' names never appear in it.

use super::gappa::{number, script};
use crate::case::Case;
use crate::error::{Result, refuse};
use crate::numbers::Range;
use crate::obligations::Plan;
use crate::trace::{Id, Op, Operand, Statement, Trace};
use serde_json::json;

fn name(line: Id) -> String {
    format!("v{}", line + 1)
}

/// `None` for an operation that Gappa does not have.
fn expression(op: &Op) -> Option<String> {
    let written = op.map(|operand| match operand {
        Operand::Line(line) => name(*line),
        Operand::Literal(value) => number(value),
    });
    Some(match written {
        Op::Copy(a) => a,
        Op::Neg(a) => format!("-{a}"),
        Op::Abs(a) => format!("|{a}|"),
        Op::Add(a, b) => format!("{a} + {b}"),
        Op::Sub(a, b) => format!("{a} - {b}"),
        Op::Mul(a, b) => format!("{a} * {b}"),
        Op::Div(a, b) => format!("{a} / {b}"),
        Op::Fma(a, b, c) => format!("{a} * {b} + {c}"),
        Op::Rint(a) => format!("int<ne>({a})"),
        Op::Floor(a) => format!("int<dn>({a})"),
        Op::Trunc(a) => format!("int<zr>({a})"),
        _ => return None,
    })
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
        Plan::Ranges(analysis, _) | Plan::Doubtful(analysis) if id < analysis.reached() => {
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
                match expression(op) {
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
