//! `emit`, `check` and `prove`.

use super::args::{Check, Emit, EmitOnly, Prove};
use super::console::Console;
use super::flags::{Folders, Run};
use super::results::{self, Entry, Results};
use super::select::{self, Made, Recipe};
use super::{Status, catch_signals, stored, values};
use crate::case::Source;
use crate::certificates::Failure;
use crate::certificates::store::Store;
use crate::error::Result;
use crate::interrupt;
use crate::prover::Prover;
use crate::report::table::{self, Row};
use crate::report::{Report, Verdict};
use crate::scripts::folder::{self, Stored};
use crate::scripts::{Job, cost};
use std::path::PathBuf;

/// Makes the cases, and stores those that have a trace.
fn emitted(args: &Emit, prover: &Prover, console: &Console) -> Result<Vec<Made>> {
    let recipes = select::described(&args.cases)?;
    if recipes.iter().any(Recipe::is_program) {
        catch_signals();
    }
    let activity = console.activity(Some(recipes.len()));
    let made = select::make_all(&recipes, args.scripts, prover, &activity)?;
    catch_signals();
    if made.iter().any(Result::is_ok) {
        activity.show(format!("writing to {}", args.folders.out.display()));
        folder::store(&args.folders.out, made.iter().flatten(), args.whole)?;
    }
    Ok(made)
}

pub(super) fn emit(args: &EmitOnly, console: &Console) -> Result<Status> {
    let (prover, args) = (&args.jobs.prover(&args.limits)?, &args.emit);
    let made = emitted(args, prover, console)?;
    let jobs: Vec<_> = made.iter().flatten().collect();
    if !jobs.is_empty() {
        let scripts =
            table::counted(jobs.iter().map(|job| job.scripts.len()).sum(), "Gappa script");
        let (cases, out) = (table::counted(jobs.len(), "case"), args.folders.out.display());
        console.say(format_args!("Wrote {cases}, with {scripts}, to {out}"));
    }
    for job in jobs.iter().filter(|job| !job.plan.is_proof()) {
        let command = match &job.case.source {
            Some(Source::Recorded(program)) => format!("prove -- {}", program.command),
            _ => "check".into(),
        };
        console.say(format_args!(
            "The ranges do not prove {}; `obligen {command}` will look for a failing input",
            job.case.name
        ));
    }
    let failed: Vec<_> =
        made.iter().filter_map(|made| Some(Row::of(made.as_ref().err()?))).collect();
    for (title, row) in table::details(&failed) {
        console.error(format_args!("{title}: {}", row.details.join("\n  ")));
    }
    Ok(if failed.is_empty() { Status::Success } else { Status::ProverError })
}

pub(super) fn prove(args: &Prove, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.emit.folders, console)?;
    let made = emitted(&args.emit, &runner.prover, &runner.results.console)?;
    runner.finish(in_shard(made, shard, |made| made.as_ref().ok()))
}

pub(super) fn check(args: &Check, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.folders, console)?;
    let out = &args.folders.out;
    let cases = in_shard(stored::load(out, &args.cases)?, shard, |(_, stored)| stored.job());
    let outdated = cases.iter().filter(|(_, case)| matches!(case, Stored::Outdated(_))).count();
    runner.results.console.note_outdated(outdated, out);
    let made = |(id, stored): (String, Stored)| match stored {
        Stored::Intact(job) | Stored::Outdated(job) => Ok(job),
        Stored::Changed(job, error) => Err(Report::failed(&job, error.into(), None).into()),
        Stored::Unreadable(error) => {
            Err(Report::unmade(&id, (None, None), Failure::from(error)).into())
        }
    };
    catch_signals();
    runner.finish(cases.into_iter().map(made).collect())
}

fn in_shard<T>(
    cases: Vec<T>,
    (index, count): (usize, usize),
    job: impl Fn(&T) -> Option<&Job>,
) -> Vec<T> {
    let groups = cost::groups(cases.iter().map(job));
    let mine = cost::split(groups, count).into_iter().nth(index).unwrap_or_default();
    let is_mine = |(index, _): &(usize, T)| mine.binary_search(index).is_ok();
    cases.into_iter().enumerate().filter(is_mine).map(|(_, case)| case).collect()
}

/// A run of the provers, from its checked flags to its reports.
pub(super) struct Runner {
    pub prover: Prover,
    pub results: Results,
    coq_dir: PathBuf,
}

impl Runner {
    pub fn new(run: &Run, folders: &Folders, console: &Console) -> Result<Self> {
        let prover = run.provers.prover()?.coq_dir(&folders.coq_dir).out(&folders.out);
        Store::check_usable(&folders.coq_dir)?;
        let results = Results::open(&run.reports, console)?;
        Ok(Self { prover, results, coq_dir: folders.coq_dir.clone() })
    }

    /// Decides the cases, and shows what became of them.
    pub fn decide(&self, cases: Vec<Made>) -> Result<Vec<Entry>> {
        let (mut jobs, mut failed) = (Vec::new(), Vec::new());
        for (place, case) in cases.into_iter().enumerate() {
            match case {
                Ok(job) => jobs.push(job),
                Err(report) => failed.push((place, report)),
            }
        }
        let store = Store::open(&self.coq_dir)?;
        let progress = self.results.console.progress(jobs.len());
        let reports =
            self.prover.decide(&jobs, &store, &progress, &|report| progress.finished(report));
        drop(progress);
        let mut reports: Vec<_> = reports.into_iter().zip(jobs.iter().map(Some)).collect();
        failed.into_iter().for_each(|(place, report)| reports.insert(place, (*report, None)));
        let entries = reports.iter().map(|(report, job)| self.results.entry(report, *job));
        let entries: Vec<_> = entries.collect::<Result<_>>()?;
        if !interrupt::requested() {
            self.results.show(&results::rows(&entries));
        }
        Ok(entries)
    }

    fn finish(self, cases: Vec<Made>) -> Result<Status> {
        let entries = self.decide(cases)?;
        let (console, rows) = (self.results.console, results::rows(&entries));
        if !interrupt::requested() {
            console.say(table::tally(&rows, Verdict::Proved));
            if rows.iter().any(|row| row.verdict == Verdict::Proved) {
                console.say(format_args!("The certificates are in {}", self.coq_dir.display()));
            }
        }
        self.results.write(&entries, Verdict::Proved, serde_json::Map::new())?;
        Ok(results::status(&entries))
    }
}
