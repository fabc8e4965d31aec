//! Reports as JSON. Integers that may exceed 2^53 are decimal strings.

use super::citation::abridged;
use super::{Outcome, Report};
use crate::certificates::FailureKind;
use crate::counterexample::witness::Fault;
use crate::counterexample::{Blame, Replay, Witness};
use crate::error::is_obeyed;
use crate::numbers::Range;
use crate::trace::Violation;
use serde_json::{Map, Value, json};
use std::path::PathBuf;

pub(crate) const SCHEMA: u32 = 1;

/// A count is a number as long as every JSON reader can hold it.
fn count(value: Option<u128>) -> Value {
    match value {
        Some(small) if small <= 1 << 53 => (small as u64).into(),
        large => decimal(large),
    }
}

pub(crate) fn decimal(value: Option<impl ToString>) -> Value {
    value.map(|value| value.to_string()).into()
}

/// The same document, with an escape for each character that a terminal would obey.
pub(crate) fn printable(document: String) -> String {
    // JSON has escaped the controls of ASCII, and the line breaks that are left are layout.
    let is_raw = |c: char| c > '~' && is_obeyed(c);
    if !document.contains(is_raw) {
        return document;
    }
    let escaped = |c| if is_raw(c) { format!("\\u{:04x}", c as u32) } else { c.to_string() };
    document.chars().map(escaped).collect()
}

fn ends(range: &Range) -> Value {
    json!([range.lo.to_string(), range.hi.to_string()])
}

fn path(path: &Option<PathBuf>) -> Value {
    decimal(path.as_ref().map(|path| path.display()))
}

pub(crate) fn case(report: &Report) -> Value {
    let mut case = match &report.outcome {
        Outcome::Proved { cached, certificate, ranges } => {
            let ranges = ranges.iter().map(|proved| {
                json!({
                    "name": proved.name,
                    "range": ends(&proved.range),
                    "modulus": decimal(proved.modulus),
                    "moduli": proved.in_moduli(),
                })
            });
            json!({ "cached": cached, "certificate": path(certificate), "ranges": ranges.collect::<Value>() })
        }
        Outcome::Refuted(found) => json!({ "witness": witness(found) }),
        Outcome::Undecided { reason, step, range, log } => json!({
            "message": reason,
            "operation": step.as_ref().map(|step| &step.statement),
            "location": report.location(),
            "calls": step.as_ref().map(|step| step.calls().collect::<Value>()),
            "range": range.as_ref().map(ends),
            "log": path(log),
        }),
        Outcome::Error { kind, message, log } => {
            let cause = match kind {
                FailureKind::Timeout => "timeout",
                FailureKind::Memory => "memory",
                FailureKind::Interrupted => "interrupted",
                FailureKind::Other | FailureKind::Unproved(_) => "other",
            };
            json!({ "cause": cause, "message": message, "log": path(log) })
        }
    };
    case["name"] = json!(report.name);
    case["verdict"] = json!(report.verdict().to_string());
    case["expected"] = decimal(report.expected);
    case["passed"] = json!(report.is_as_expected());
    case["warnings"] = json!(report.warnings);
    case["subject"] = json!(report.subject);
    case["kernel"] = json!(report.builtin.map(|builtin| builtin.kernel));
    case["format"] = json!(report.format);
    case["n"] = count(report.parameters.0);
    case["p"] = decimal(report.parameters.1);
    case["operations"] = count(report.operations);
    case["largest"] = decimal(report.largest.as_ref());
    case["limit"] = decimal(report.format.map(|format| format.limit()));
    case["seconds"] = json!(report.time.as_millis() as f64 / 1000.0);
    case
}

pub(crate) fn witness(witness: &Witness) -> Value {
    let mut fields = failure(witness);
    let inputs = witness.inputs.iter().map(|(name, value, _)| (name.clone(), decimal(Some(value))));
    fields["inputs"] = inputs.collect::<Map<_, _>>().into();
    fields["operation"] = json!(witness.statement);
    fields["location"] = json!(witness.location);
    fields["replay"] = json!(match witness.replay {
        Replay::Hardware => "hardware",
        Replay::Software => "software",
        Replay::LastStep => "last-step",
        Replay::Program => "program",
    });
    fields["calls"] = witness.citation().calls().collect();
    fields["blame"] = json!(witness.diagnosis.blames.first().map(blame));
    let path = witness.diagnosis.path.iter().map(|step| {
        json!({
            "skipped": step.skipped,
            "operation": abridged(&step.statement),
            "location": step.location,
            "value": decimal(step.value.as_ref()),
        })
    });
    fields["path"] = path.collect();
    fields["mismatch"] = json!(witness.diagnosis.mismatch.as_ref().map(|mismatch| json!({
        "name": mismatch.name,
        "wrong": mismatch.wrong.to_string(),
        "right": mismatch.right.to_string(),
        "modulus": decimal(mismatch.modulus.as_ref()),
    })));
    fields["reproduce"] = json!(witness.reproduce);
    fields
}

fn blame(Blame { step, fault, found, needed, .. }: &Blame) -> Value {
    let if_rounding = |value| decimal(Some(value).filter(|_| *fault == Fault::Rounding));
    json!({
        "fault": match fault {
            Fault::Rounding => "rounding",
            Fault::Quotient => "quotient",
            Fault::Choice => "choice",
            Fault::Wrap => "wrap",
            Fault::Correction { .. } => "correction",
        },
        "operation": step.statement,
        "location": step.location(),
        "calls": step.calls().collect::<Value>(),
        "found": found.to_string(),
        "needed": needed.to_string(),
        "exact": if_rounding(needed),
        "rounded": if_rounding(found),
    })
}

/// The kind of failure, and the numbers that go with it.
fn failure(witness: &Witness) -> Value {
    let (kind, numbers) = match &witness.violation {
        Violation::Rounds { exact, rounded } => {
            ("rounds", vec![("exact", exact), ("rounded", rounded)])
        }
        Violation::Overflows { exact } => ("overflows", vec![("exact", exact)]),
        Violation::InexactQuotient { dividend, divisor, .. } => {
            ("quotient", vec![("dividend", dividend), ("divisor", divisor)])
        }
        Violation::Root { radicand, .. } => ("root", vec![("radicand", radicand)]),
        Violation::DividesByZero => ("zero-divisor", vec![]),
        Violation::NotInteger { exact } => ("fraction", vec![("exact", exact)]),
        Violation::SubSum { exact, .. } => ("grouping", vec![("exact", exact)]),
        Violation::OutOfRange { value } => ("range", vec![("value", value)]),
        Violation::Comparison { left, right } => {
            ("comparison", vec![("left", left), ("right", right)])
        }
        Violation::NotCongruent { value, polynomial } => {
            ("congruence", vec![("value", value), ("polynomial", polynomial)])
        }
        Violation::TooLarge => unreachable!("a run that gave up makes no witness"),
    };
    let mut fields = json!({ "failure": kind });
    numbers.into_iter().for_each(|(name, number)| fields[name] = decimal(Some(number)));
    match &witness.violation {
        Violation::InexactQuotient { rounded, .. } | Violation::Root { rounded, .. } => {
            fields["rounded"] = decimal(rounded.as_ref());
        }
        Violation::SubSum { terms, .. } => {
            fields["terms"] = json!(witness.diagnosis.grouping);
            fields["positions"] = json!(terms);
        }
        _ => {}
    }
    fields
}
