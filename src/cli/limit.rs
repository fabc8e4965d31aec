//! `limit`: search by the range analysis, certify the answer, try to refute the next value.

use super::args::Limit;
use super::check::Runner;
use super::console::Console;
use super::family::{Family, Unknown};
use super::{Status, catch_signals};
use crate::error::{Result, refuse};
use crate::interrupt;
use crate::kernel::last_true;
use crate::obligations::Plan;
use crate::report::{Verdict, json};
use crate::scripts::{Job, folder};

/// The search stops growing at a trace this long, which Coq takes some seconds to check.
const LONGEST_TRACE: usize = 250_000;
const LARGEST_VALUE: u128 = 1 << 120;

/// Where the search ended.
#[derive(Clone, Copy, PartialEq)]
enum End {
    /// The ranges prove this value, and not the next.
    Last,
    /// They prove this value, and the search went no further.
    CutShort,
    /// They do not prove even this value, the smallest.
    Nothing,
}

fn search(Family { unknown, case_at }: &Family) -> Result<(u128, End)> {
    // Some kernels, a triangular solve for one, have no operation at size 1.
    let first = if *unknown != Unknown::Modulus && case_at(1).is_ok() { 1 } else { 2 };
    let found = last_true(first, |value| match case_at(value) {
        Ok(case) if !interrupt::requested() && Plan::of(&case).is_proof() => {
            let long = case.trace().is_some_and(|trace| trace.lines().len() > LONGEST_TRACE);
            if long || value >= LARGEST_VALUE { Err(value) } else { Ok(true) }
        }
        _ => Ok(false),
    });
    match found {
        _ if interrupt::requested() => refuse!("the search was interrupted"),
        Ok(Some(value)) => Ok((value, End::Last)),
        Ok(None) => Ok((first, End::Nothing)),
        Err(value) => Ok((value, End::CutShort)),
    }
}

pub(super) fn limit(args: &Limit, console: &Console) -> Result<Status> {
    let runner = Runner::new(&args.run, &args.folders, console)?;
    let family = Family::of(args, &runner)?;
    catch_signals();
    let (value, end) = search(&family)?;
    let (next, (key, noun)) = (value + 1, family.unknown.names());

    let mut jobs = vec![Job::new((family.case_at)(value)?)];
    let untried = match end {
        End::Last => (family.case_at)(next).map(|case| jobs.push(Job::new(case))).err(),
        End::CutShort | End::Nothing => None,
    };
    // Only the answer is kept: a refuted case in the folder would fail every later `check`.
    if end != End::Nothing {
        folder::store(&args.folders.out, &jobs[..1], false)?;
    }
    let reports = runner.decide(&jobs)?;
    let is_proved = reports[0].is_proved();
    let is_sharp = is_proved && reports.get(1).is_some_and(|r| r.verdict() == Verdict::Refuted);

    let so_far = format!("The largest {noun} proved is {value}.");
    runner.show(&reports);
    runner.console.insist(match (end, untried) {
        (End::Nothing, _) => format!("Not even {noun} {value} can be proved."),
        _ if !is_proved => format!("The ranges allow {noun} {value}, but it is not proved."),
        _ if is_sharp => {
            format!("The largest {noun} is {value}: it is proved, and {next} is refuted.")
        }
        (End::CutShort, _) => format!("{so_far} The search stops there; the limit may be higher."),
        (_, Some(why)) => format!("{so_far} {next} cannot be tried: {why}"),
        (_, None) => format!("{so_far} {next} could not be refuted, so the limit may be higher."),
    });
    let mut document = json::document(&reports);
    let value = json::decimal(is_proved.then_some(value));
    document["limit"] = serde_json::json!({ "parameter": key, "value": value, "sharp": is_sharp });
    runner.write(&reports, &document)?;
    Ok(Status::of(&reports[0]))
}
