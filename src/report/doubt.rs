//! Why a case is undecided: the best that was found, and what would have been enough.

use super::{Outcome, Step};
use crate::numbers::{Format, Range};
use crate::obligations::Plan;
use crate::ranges::{Analysis, Doubt, Fact};
use crate::scripts::Job;
use crate::trace::{Claim, Id, Relation, Statement, Trace};

pub(super) fn outcome(job: &Job) -> Outcome {
    let found = match (&job.plan, job.case.trace()) {
        (Plan::Doubtful(analysis), Some(trace)) => {
            analysis.doubt.as_ref().map(|doubt| (analysis.reached(), why(trace, analysis, doubt)))
        }
        _ => None,
    };
    let (line, (why, range)) =
        found.map_or((None, ("has no proof".into(), None)), |(id, why)| (Some(id), why));
    Outcome::Undecided {
        reason: format!("{why}; no failing input was found"),
        step: line.and_then(|id| Step::of(job, id)),
        range,
        log: None,
    }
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

/// The step that the doubtful claim most likely needed to be exact.
fn inexact_step(trace: &Trace, analysis: &Analysis, stuck: Option<Id>) -> Option<String> {
    let rounds = |&id: &Id| analysis.rounding(id).is_some();
    let id = stuck.filter(rounds).or_else(|| analysis.suspects(trace).first().copied())?;
    let step = super::details::located(&trace.quote(id), trace.location(id).as_deref());
    Some(format!("`{step}` may round: {}", excess(analysis.rounding(id)?, trace.ty(id).format()?)))
}

fn why(trace: &Trace, analysis: &Analysis, doubt: &Doubt) -> (String, Option<Range>) {
    let statement = trace.statement(analysis.reached());
    let format = statement.ty().and_then(|ty| ty.format()).unwrap_or(trace.format());
    let because =
        |stuck| inexact_step(trace, analysis, stuck).map_or(String::new(), |s| format!(", as {s}"));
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
                "may fail: the left side less the right is in {found}, and must be {}{}",
                match relation {
                    Relation::Equal => "0".into(),
                    _ => format!("{} 0", relation.symbol()),
                },
                because(None)
            ),
            Some(found),
        ),
        (Doubt::MayFail(found), _) => (
            format!("may fail: the range found is {found}, which is not within the one asserted"),
            Some(found),
        ),
        (Doubt::NoIdentity(stuck), _) => (
            format!("does not follow from the steps that are known to be exact{}", because(*stuck)),
            None,
        ),
        (Doubt::TooLarge, _) => ("has too many digits to follow".into(), None),
        (Doubt::NoInput, _) => ("may allow no value at all; check its bounds".into(), None),
    };
    (why, found.map(Fact::range))
}
