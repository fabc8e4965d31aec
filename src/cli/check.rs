//! `emit`, `check` and `prove`.

use super::args::{Check, Emit, Folders, Prove, Run};
use super::console::Console;
use super::destination::{Destination, pretty};
use super::{Status, catch_signals, select, stored, values};
use crate::certificates::store::Store;
use crate::error::Result;
use crate::interrupt;
use crate::prover::Prover;
use crate::report::table::{self, Row, painted};
use crate::report::{Report, Verdict, json, junit};
use crate::scripts::folder::{self, Stored};
use crate::scripts::{Job, split_by_cost};
use serde_json::Value;
use std::path::PathBuf;

pub(super) fn emit(args: &Emit, console: &Console) -> Result<Status> {
    let jobs = select::described(args)?;
    catch_signals();
    folder::store(&args.folders.out, &jobs, args.whole)?;
    let scripts: usize = jobs.iter().map(|job| job.scripts.len()).sum();
    let (cases, scripts) =
        (table::counted(jobs.len(), "case"), table::counted(scripts, "Gappa script"));
    console.say(format_args!("Wrote {cases}, with {scripts}, to {}", args.folders.out.display()));
    for job in jobs.iter().filter(|job| !job.plan.is_proof()) {
        console.say(format_args!(
            "The ranges do not prove {}; `obligen check` will look for a failing input",
            job.case.name
        ));
    }
    Ok(Status::Success)
}

pub(super) fn prove(args: &Prove, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.emit.folders, console)?;
    let jobs = select::described(&args.emit)?;
    catch_signals();
    folder::store(&args.emit.folders.out, &jobs, args.emit.whole)?;
    let reports = runner.decide(&in_shard(jobs, shard, Job::cost))?;
    runner.finish(&reports)
}

pub(super) fn check(args: &Check, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let runner = Runner::new(&args.run, &args.folders, console)?;
    let out = &args.folders.out;
    let cost = |(_, stored): &(String, Stored)| match stored {
        Stored::Intact(job) | Stored::Outdated(job) | Stored::Changed(job, _) => job.cost(),
        Stored::Unreadable(_) => 0,
    };
    let cases = in_shard(stored::load(out, &args.cases)?, shard, cost);
    let outdated = cases.iter().filter(|(_, case)| matches!(case, Stored::Outdated(_))).count();
    runner.console.note_outdated(outdated, out);
    let (mut jobs, mut refused) = (Vec::new(), Vec::new());
    for (place, (id, stored)) in cases.into_iter().enumerate() {
        match stored {
            Stored::Intact(job) | Stored::Outdated(job) => jobs.push(job),
            Stored::Changed(job, error) => {
                refused.push((place, Report::failed(&job, error.into(), None)))
            }
            Stored::Unreadable(error) => refused.push((place, Report::unreadable(&id, &error))),
        }
    }
    catch_signals();
    let mut reports = runner.decide(&jobs)?;
    refused.into_iter().for_each(|(place, report)| reports.insert(place, report));
    runner.finish(&reports)
}

fn in_shard<T>(
    cases: Vec<T>,
    (index, count): (usize, usize),
    cost: impl Fn(&T) -> usize,
) -> Vec<T> {
    let costs: Vec<_> = cases.iter().map(cost).collect();
    let mine = split_by_cost(&costs, count).into_iter().nth(index).unwrap_or_default();
    cases.into_iter().enumerate().filter(|(i, _)| mine.contains(i)).map(|(_, case)| case).collect()
}

/// A run of the provers, from its checked flags to its reports.
pub(super) struct Runner {
    pub prover: Prover,
    pub console: Console,
    coq_dir: PathBuf,
    destinations: [Destination; 3],
}

impl Runner {
    pub fn new(run: &Run, folders: &Folders, console: &Console) -> Result<Self> {
        let prover = run.provers.prover()?.coq_dir(&folders.coq_dir);
        Store::check_usable(&folders.coq_dir)?;
        let destinations = Destination::open_all([&run.json, &run.junit, &run.summary])?;
        let console = console.beside_report(destinations.iter().any(Destination::is_stdout));
        Ok(Self { prover, console, coq_dir: folders.coq_dir.clone(), destinations })
    }

    pub fn decide(&self, jobs: &[Job]) -> Result<Vec<Report>> {
        let (store, progress) = (Store::open(&self.coq_dir)?, self.console.progress(jobs.len()));
        Ok(self.prover.decide(jobs, &store, &progress, &|report| progress.finished(report)))
    }

    fn finish(self, reports: &[Report]) -> Result<Status> {
        self.show(reports);
        if !interrupt::requested() {
            self.console.say(table::tally(&rows(reports), Verdict::Proved));
            if reports.iter().any(Report::is_proved) {
                self.console
                    .say(format_args!("The certificates are in {}", self.coq_dir.display()));
            }
        }
        self.write(reports, &json::document(reports))?;
        Ok(reports.iter().map(Status::of).max().unwrap_or(Status::Success))
    }

    /// The table, and what each case has to add.
    pub fn show(&self, reports: &[Report]) {
        if interrupt::requested() {
            return;
        }
        let rows = rows(reports);
        self.console.say(table::text(&rows));
        let shown =
            rows.iter().filter(|row| !(self.console.quiet && row.verdict == Verdict::Proved));
        for (title, row) in table::details(shown) {
            let (verdict, lines) = (painted(row.verdict), row.details.join("\n  "));
            self.console.insist(format_args!("{title}: {verdict}\n  {lines}\n"));
        }
    }

    pub fn write(mut self, reports: &[Report], document: &Value) -> Result<()> {
        let ([json, junit, summary], rows) = (&mut self.destinations, rows(reports));
        json.write(|| pretty(document))?;
        junit.write(|| junit::document(&rows))?;
        summary.write(|| {
            table::markdown(&table::tally(&rows, Verdict::Proved), &Vec::from_iter(&rows))
        })
    }
}

fn rows(reports: &[Report]) -> Vec<Row> {
    reports.iter().map(Row::of).collect()
}
