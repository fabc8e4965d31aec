//! One Gappa script for each goal.

use super::coverage;
use crate::case::Case;
use crate::files::TextFile;
use crate::numbers::{Dyadic, Format, bit_length};
use crate::obligations::{Goal, Obligation, Plan};
use crate::templates::render;
use crate::trace::{Id, Op};
use serde_json::{Value, json};

#[derive(Debug)]
pub(crate) struct Script {
    pub file: TextFile,
    /// Each hint becomes a `Hypothesis` of the certificate, and nothing else may.
    pub hints: usize,
    /// The first line that relies on it, if the case is a trace.
    pub first_step: Option<Id>,
}

pub(super) fn number(value: &Dyadic) -> String {
    match value.to_i128() {
        Some(integer) => integer.to_string(),
        None => format!("{}b{}", value.mantissa(), value.exponent()),
    }
}

/// An operation on operands that are already written. `None` if Gappa does not have it.
pub(super) fn expression(op: Op<String>) -> Option<String> {
    Some(match op {
        Op::Copy(a) => a,
        // A sign next to digits would be read as part of the number.
        Op::Neg(a) if a.starts_with(|c: char| c.is_ascii_digit()) => format!("-({a})"),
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

/// Renders a script in which Gappa computes with `bits` of precision, and some to spare.
pub(super) fn script(
    template: &str,
    case: &Case,
    format: Format,
    bits: usize,
    mut fields: Value,
) -> String {
    fields["case"] = case.id().into();
    fields["precision"] = format.precision().into();
    (fields["emin"], fields["emax"]) = (format.emin().into(), format.emax().into());
    fields["engine_precision"] = (bits + 16).next_multiple_of(64).into();
    render(template, &fields)
}

pub(super) fn of_goal(case: &Case, Goal { format, obligation, covers }: &Goal) -> Script {
    let general = |template, fields| (template, fields, 0, 0);
    let (template, mut fields, bits, hints) = match obligation {
        Obligation::Unrounded { grain } => general("gappa/unrounded.g", json!({ "grain": grain })),
        Obligation::Absolute { top } => {
            general("gappa/absolute.g", json!({ "top": top, "error": format.error_exponent(*top) }))
        }
        Obligation::Relative { normal } => general("gappa/relative.g", json!({ "normal": normal })),
        Obligation::Own(own) => {
            (own.template, own.fields.iter().cloned().collect(), own.bits, own.hints)
        }
    };
    fields["covers"] =
        case.trace().map(|trace| coverage::describe(trace, covers)).unwrap_or_default().into();
    let name = template.rsplit('/').next().unwrap_or(template);
    let file = TextFile::new(name, script(template, case, *format, bits, fields));
    Script { file, hints, first_step: covers.first().copied() }
}

/// What the step that may round would need, for Gappa to fail on.
pub(super) fn unproved(case: &Case, plan: &Plan) -> Option<String> {
    let (trace, (id, ideal)) = case.trace().zip(plan.unmet())?;
    let bits = bit_length(ideal.lo.mantissa()).max(bit_length(ideal.hi.mantissa()));
    let fields = json!({
        "grain": ideal.grain,
        "range": format!("[{}, {}]", number(&ideal.lo), number(&ideal.hi)),
        "covers": coverage::describe(trace, &[id]),
    });
    Some(script("gappa/unproved.g", case, trace.ty(id).format()?, bits, fields))
}
