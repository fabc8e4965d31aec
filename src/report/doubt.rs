//! Why a case is undecided: where the analysis lost what it needed, and what to try.

use super::{Outcome, Step};
use crate::numbers::{Format, Range};
use crate::obligations::Plan;
use crate::ranges::{Analysis, Doubt, Fact, Loss};
use crate::scripts::Job;
use crate::trace::{Claim, Id, Op, Relation, Statement, Trace};

const FOR_A_BOUND: &str = "Try constants for any inputs that this step multiplies or divides by, \
                           narrower inputs, or a proof of this part alone.";
const FOR_A_ROUNDING: &str = "Try narrower inputs, or keep the error of this step with an `fma`.";
const FOR_AN_EQUATION: &str = "Try a claim of this step's range: if that is undecided too, it shows \
                               where the bound was lost.";
const FOR_A_LEFTOVER: &str = "Check the constants that multiply it, in the claim and in the code.";

/// A step, what is wrong with it, and the range that was found there.
struct Finding {
    line: Id,
    what: String,
    range: Option<Range>,
}

pub(super) fn outcome(job: &Job) -> Outcome {
    let found = match (&job.plan, job.case.trace()) {
        (Plan::Doubtful(analysis), Some(trace)) => {
            analysis.doubt.as_ref().map(|doubt| finding(trace, analysis, doubt))
        }
        _ => None,
    };
    let (reason, step, range) = match found {
        Some(Finding { line, what, range }) => (what, Step::of(job, line), range),
        None => ("has no proof; no failing input was found".into(), None, None),
    };
    Outcome::Undecided { reason, step, range, log: None }
}

/// About the step at which the doubt began, if that is an earlier one.
fn finding(trace: &Trace, analysis: &Analysis, doubt: &Doubt) -> Finding {
    let (line, (why, range)) = (analysis.reached(), why(trace, analysis, doubt));
    let cause = match doubt {
        Doubt::NoIdentity(Some(stuck)) => opaque_step(trace, analysis, *stuck),
        Doubt::NoIdentity(None) => inexact_step(trace, analysis),
        Doubt::TooLarge | Doubt::NoInput => None,
        _ => analysis.loss.as_ref().map(|loss| loose_step(analysis, loss)),
    };
    let Some((cause, advice)) = cause else {
        return Finding { line, what: format!("{why}; no failing input was found"), range };
    };
    let later = super::citation::located(&trace.quote(line), trace.location(line).as_deref());
    let what = format!("{}; no failing input was found\nSo `{later}` {why}.\n{advice}", cause.what);
    Finding { what, ..cause }
}

fn loose_step(analysis: &Analysis, Loss { line, seen }: &Loss) -> (Finding, &'static str) {
    let known = analysis.known(*line);
    let what =
        format!("loses its bound: the range found is {known}, but sample runs stay in {seen}");
    (Finding { line: *line, what, range: Some(known.range()) }, FOR_A_BOUND)
}

fn rounding_step(trace: &Trace, analysis: &Analysis, line: Id) -> Option<(Finding, &'static str)> {
    let ideal = analysis.rounding(line)?;
    let what = format!("may round: {}", excess(ideal, trace.ty(line).format()?));
    Some((Finding { line, what, range: Some(ideal.range()) }, FOR_A_ROUNDING))
}

/// The step that the doubtful claim most likely needed to be exact.
fn inexact_step(trace: &Trace, analysis: &Analysis) -> Option<(Finding, &'static str)> {
    rounding_step(trace, analysis, *analysis.suspects(trace).first()?)
}

/// Why an equation or a congruence could not be followed through the `stuck` line.
fn opaque_step(trace: &Trace, analysis: &Analysis, stuck: Id) -> Option<(Finding, &'static str)> {
    if trace.op(stuck).is_none() {
        let what = "is left over: the two sides of the claim differ in this input".into();
        return Some((Finding { line: stuck, what, range: None }, FOR_A_LEFTOVER));
    }
    let inexact = rounding_step(trace, analysis, stuck).or_else(|| inexact_step(trace, analysis));
    inexact.or_else(|| {
        let (what, subject) = match trace.op(stuck)? {
            Op::Mod(a, ..) | Op::Fmod(a, _) => {
                ("may take away a multiple of its modulus", a.line())
            }
            Op::Rint(a) | Op::Floor(a) | Op::Trunc(a) => ("may drop a fraction", a.line()),
            Op::Div(a, _) => ("may leave a remainder", a.line()),
            _ => ("may go either way, and its arms differ by an amount", None),
        };
        let known = analysis.known(subject.unwrap_or(stuck));
        let whose = if subject.is_some() { "its operand" } else { "it" };
        let what = format!(
            "{what} that the claim does not allow for: the range found for {whose} is {known}"
        );
        Some((Finding { line: stuck, what, range: Some(known.range()) }, FOR_AN_EQUATION))
    })
}

/// Why numbers within `ideal` may not fit `format`.
fn excess(ideal: &Fact, format: Format) -> String {
    let precision = i64::from(format.precision());
    match ideal.grain {
        Some(0) => format!("its range {ideal} passes 2^{precision}"),
        Some(grain) if grain < format.emin() => {
            format!(
                "it may have digits down to 2^{grain}, and {format} ends at 2^{}",
                format.emin()
            )
        }
        Some(grain) => format!(
            "it is a multiple of 2^{grain}, and its range {ideal} passes 2^{}",
            grain + precision
        ),
        None => format!("it is a quotient in {ideal} that is not known to come out even"),
    }
}

fn why(trace: &Trace, analysis: &Analysis, doubt: &Doubt) -> (String, Option<Range>) {
    let statement = trace.statement(analysis.reached());
    let format = statement.ty().and_then(|ty| ty.format()).unwrap_or(trace.format());
    let (why, found) = match (doubt, statement) {
        (Doubt::MayRound(ideal), _) => {
            (format!("may round: {}", excess(ideal, format)), Some(ideal))
        }
        (Doubt::MayOverflow(found), _) => (
            format!("may overflow {format}: its range {found} reaches 2^{}", format.emax()),
            Some(found),
        ),
        (Doubt::Divisor(found), _) if found.least().is_none() => {
            (format!("may divide by zero: the range found for the divisor is {found}"), Some(found))
        }
        (Doubt::Divisor(found), _) => (
            format!("needs a modulus that is positive, and an integer if balanced; found {found}"),
            Some(found),
        ),
        (Doubt::Radicand(found), _) => (
            format!("may take the root of a negative number: the range found is {found}"),
            Some(found),
        ),
        (Doubt::MayBeFraction, _) => ("is not known to be an integer".into(), None),
        (Doubt::MayFail(found), Statement::Assert(Claim::Compare(_, relation, _))) => (
            format!(
                "may fail: the left side less the right is in {found}, and must be {}",
                match relation {
                    Relation::Equal => "0".into(),
                    _ => format!("{} 0", relation.symbol()),
                },
            ),
            Some(found),
        ),
        (Doubt::MayFail(found), Statement::Assert(Claim::InRange(_, needed))) => {
            (format!("may fail: it needs {needed}, and the range found is {found}"), Some(found))
        }
        (Doubt::MayFail(_) | Doubt::NoIdentity(_), _) => {
            ("does not follow from the steps that are known to be exact".into(), None)
        }
        (Doubt::TooLarge, _) => ("has too many digits to follow".into(), None),
        (Doubt::NoInput, _) => ("may allow no value at all; check its bounds".into(), None),
    };
    (why, found.map(Fact::range))
}
