//! `limit`: search by the range analysis, certify the answer, try to refute the next value.

use super::args::Limit;
use super::check::Runner;
use super::console::{Activity, Console};
use super::family::{Family, Unknown};
use super::recipe::analysed;
use super::{Status, catch_signals};
use crate::case::Case;
use crate::certificates::{Failure, FailureKind};
use crate::error::{Result, refuse};
use crate::interrupt;
use crate::kernel::last_true;
use crate::obligations::Plan;
use crate::report::{Verdict, json};
use crate::scripts::{Job, folder};
use serde_json::Map;

/// The search stops growing at a trace this long, which Coq takes some seconds to check.
const LONGEST_TRACE: usize = 250_000;
const LARGEST_VALUE: u128 = 1 << 120;

/// Where the search stands. No value is traced twice, as a program may be slow.
#[derive(Default)]
struct Bracket {
    /// The largest value that the ranges prove.
    good: Option<(u128, Case)>,
    /// The value above it that was last tried.
    bad: Option<(u128, Result<Case, Failure>)>,
}

/// The search goes no further.
struct Stop;

impl Bracket {
    fn attempt(&mut self, value: u128, family: &Family, activity: &Activity) -> Result<bool, Stop> {
        if self.good.as_ref().is_some_and(|(good, _)| *good == value) {
            return Ok(true);
        }
        activity.show(format!("trying {} {value}", family.unknown.names().1));
        let case = (family.case_at)(value, activity);
        let judge = |case: Case| analysed(family.limits, || (Plan::of(&case).is_proof(), case));
        match case.and_then(judge) {
            _ if interrupt::requested() => Err(Stop),
            Ok((true, case)) => {
                let long = case.trace().is_some_and(|trace| trace.lines().len() > LONGEST_TRACE);
                self.good = Some((value, case));
                if long || value >= LARGEST_VALUE {
                    self.bad = None;
                    return Err(Stop);
                }
                Ok(true)
            }
            case => {
                // Each further step toward the value would wait for the time limit again.
                let hangs = case.as_ref().is_err_and(|why| why.kind == FailureKind::Timeout);
                self.bad = Some((value, case.map(|(_, case)| case)));
                if hangs { Err(Stop) } else { Ok(false) }
            }
        }
    }

    fn search(&mut self, family: &Family, activity: &Activity) -> Result<(), Stop> {
        let mut first = 2;
        if family.unknown != Unknown::Modulus {
            self.attempt(1, family, activity)?;
            match self.bad {
                None => first = 1,
                Some((_, Ok(_))) => return Ok(()),
                // Some kernels, a triangular solve for one, have no operation at size 1.
                Some((_, Err(_))) => {}
            }
        }
        last_true(first, |value| self.attempt(value, family, activity)).map(drop)
    }
}

pub(super) fn limit(args: &Limit, console: &Console) -> Result<Status> {
    let runner = Runner::new(&args.run, &args.folders, console)?;
    let (console, out) = (runner.results.console, &args.folders.out);
    let family = Family::of(args, runner.prover.limits)?;
    let (key, noun) = family.unknown.names();
    catch_signals();
    let mut bracket = Bracket::default();
    bracket.search(&family, &console.activity(None)).ok();
    if interrupt::requested() {
        refuse!("the search was interrupted");
    }

    let Bracket { good, bad } = bracket;
    let (mut jobs, mut untried, mut kept) = (Vec::new(), None, None);
    let answer = good.map(|(value, case)| {
        jobs.push(Job::new(case));
        value
    });
    // Only the answer is a case: a refuted one in the folder would fail every later `check`.
    if answer.is_some() {
        folder::store(out, &jobs, false)?;
    }
    let beyond = bad.as_ref().map(|(value, _)| *value);
    match bad.map(|(_, case)| case) {
        Some(Ok(case)) => {
            let job = Job::new(case);
            let trace = job.trace_file().filter(|_| job.case.builtin.is_none());
            kept = trace.map(|file| folder::keep_failing(out, &job.case, "trace", &file.text));
            jobs.push(job);
        }
        Some(Err(why)) if answer.is_none() => refuse!("{}", why.message),
        Some(Err(why)) => untried = Some(why.message),
        None => {}
    }
    let kept = kept.transpose()?;
    let entries = runner.decide(jobs.into_iter().map(Ok).collect())?;
    let has = |index: usize, verdict| entries.get(index).is_some_and(|e| e.row.verdict == verdict);
    let is_proved = has(0, Verdict::Proved);
    let is_sharp = is_proved && has(1, Verdict::Refuted);

    if let Some(path) = kept {
        console.say(format_args!("The trace that has no proof is in {}", path.display()));
    }
    let [value, next] = [answer, beyond].map(Option::unwrap_or_default);
    let so_far = format!("The largest {noun} proved is {value}.");
    console.insist(match untried {
        _ if answer.is_none() => format!("Not even {noun} {next} can be proved."),
        _ if !is_proved => format!("The ranges allow {noun} {value}, but it is not proved."),
        _ if is_sharp => {
            format!("The largest {noun} is {value}: it is proved, and {next} is refuted.")
        }
        _ if beyond.is_none() => {
            format!("{so_far} The search stops there; the limit may be higher.")
        }
        Some(why) => format!("{so_far} {next} cannot be tried: {why}"),
        None => format!("{so_far} {next} could not be refuted, so the limit may be higher."),
    });
    let value = json::decimal(is_proved.then_some(value));
    let limit = serde_json::json!({ "parameter": key, "value": value, "sharp": is_sharp });
    runner.results.write(&entries, Verdict::Proved, Map::from_iter([("limit".into(), limit)]))?;
    Ok(Status::of(entries[0].row.verdict))
}
