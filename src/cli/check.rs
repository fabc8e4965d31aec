//! `check` and `prove`.

use super::args::{Check, Prove};
use super::console::Console;
use super::flags::{Folders, Run};
use super::recipe::Made;
use super::results::{self, Entry, Results};
use super::{Status, catch_signals, emit, select, stored, values};
use crate::case::{Program, Source};
use crate::certificates::Failure;
use crate::certificates::store::Store;
use crate::error::Result;
use crate::interrupt;
use crate::prover::Prover;
use crate::report::{Report, Verdict, table};
use crate::scripts::folder::Stored;
use crate::scripts::{Job, cost};
use std::path::PathBuf;

pub(super) fn prove(args: &Prove, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.emit.folders, console)?;
    let emitted =
        |recipes| emit::emitted(recipes, &args.emit, &runner.prover, &runner.results.console);
    let recipes = select::described(&args.emit.cases)?;
    // A suite's costs would take every build to find, and depend on the kernels of each machine.
    let made = match recipes.iter().any(|recipe| recipe.expected.is_some()) {
        true => emitted(select::in_turn(recipes, shard))?,
        false => in_shard(emitted(recipes)?, shard, |made| made.as_ref().ok()),
    };
    runner.finish(made)
}

pub(super) fn check(args: &Check, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.folders, console)?;
    let out = &args.folders.out;
    let cases = stored::load(out, &args.cases, runner.prover.limits)?;
    let cases = in_shard(cases, shard, |(_, stored)| stored.job());
    let outdated = cases.iter().filter(|(_, case)| matches!(case, Stored::Outdated(_))).count();
    runner.results.console.note_outdated(outdated, out);
    for job in cases.iter().filter_map(|(_, stored)| stored.job()) {
        if let Some(Source::Recorded(Program { subject: None, command, .. })) = &job.case.source {
            runner.results.console.warn(format_args!(
                "{} was recorded by an earlier release, which did not test its trace against the \
                 real program; run `obligen prove -- {command}`",
                job.case.name
            ));
        }
    }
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
