//! From cases to reports: the one path that the library and the command line share.

#[cfg(feature = "cli")]
mod rerun;
#[cfg(test)]
mod tests;

use crate::case::{Case, Source};
use crate::certificates::store::{self, Store};
use crate::certificates::{self, Failure, FailureKind, Locations, Observer, Toolchain, Workshop};
use crate::counterexample::Confirm;
use crate::error::{Error, Result};
use crate::obligations::Plan;
use crate::pool::Pool;
use crate::process::Limits;
use crate::report::Report;
use crate::scripts::{Job, folder};
use crate::trace::Trace;
use crate::{counterexample, interrupt};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

const LONGEST_SEARCH: Duration = Duration::from_secs(20);

/// Proves a trace with the default [`Prover`], and keeps no files.
///
/// # Errors
/// Only if no temporary folder can be written. Everything else is in the [`Report`].
pub fn prove(trace: &Trace) -> Result<Report> {
    Prover::new().prove("kernel", trace)
}

/// How to run the provers, and where to keep what they produce.
///
/// ```no_run
/// # let trace: obligen::Trace = "input a in [0, 9]\nb = a * a".parse()?;
/// // With a folder to cache in, an unchanged kernel is not proved twice.
/// let report = obligen::Prover::new().coq_dir("target/proofs").prove("square", &trace)?;
/// assert!(report.is_proved(), "{report}");
/// # Ok::<(), obligen::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Prover {
    pub(crate) locations: Locations,
    pub(crate) limits: Limits,
    jobs: Option<usize>,
    out: Option<PathBuf>,
    coq_dir: Option<PathBuf>,
}

impl Prover {
    /// Finds the provers on `PATH`, uses every core, and keeps no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps the trace and the Gappa scripts in this folder, as `--out` does.
    pub fn out(self, folder: impl Into<PathBuf>) -> Self {
        Self { out: Some(folder.into()), ..self }
    }

    /// Keeps the certificates, the logs and the cache in this folder, as `--coq-dir` does.
    pub fn coq_dir(self, folder: impl Into<PathBuf>) -> Self {
        Self { coq_dir: Some(folder.into()), ..self }
    }

    /// Runs this `gappa`.
    pub fn gappa(mut self, program: impl Into<PathBuf>) -> Self {
        self.locations.gappa = Some(program.into());
        self
    }

    /// Runs this `coqc`, or this `rocq`.
    pub fn coqc(mut self, program: impl Into<PathBuf>) -> Self {
        self.locations.coqc = Some(program.into());
        self
    }

    /// Runs at most this many provers at once.
    pub fn jobs(self, count: usize) -> Self {
        Self { jobs: Some(count.max(1)), ..self }
    }

    /// Stops a prover after this time. The default is ten minutes.
    pub fn timeout(mut self, time: Duration) -> Self {
        self.limits.time = time;
        self
    }

    /// Stops a prover that holds more than this many MiB, on Linux. The default is 8192.
    pub fn memory_mib(mut self, mib: u64) -> Self {
        self.limits.memory_mib = mib;
        self
    }

    /// Proves `trace`, or looks for an input that refutes it. `name` names its folders.
    ///
    /// # Errors
    /// Only if a folder cannot be written. Everything else is in the [`Report`].
    pub fn prove(&self, name: &str, trace: &Trace) -> Result<Report> {
        let job = Job::new(Case::of_trace(name, trace.clone()));
        if let Some(out) = &self.out {
            folder::store(out, [&job], false)?;
        }
        let temporary = self.coq_dir.is_none().then(temporary_folder).transpose()?;
        let root = temporary.as_ref().map(|folder| folder.path()).or(self.coq_dir.as_deref());
        let store = Store::open(root.expect("one of the two folders is set"))?;
        Ok(self.decide(&[job], &store, &(), &|_| ()).remove(0))
    }

    /// One report for each job, in order. `finished` sees each as soon as it is known.
    pub(crate) fn decide(
        &self,
        jobs: &[Job],
        store: &Store,
        observer: &dyn Observer,
        finished: &(dyn Fn(&Report) + Sync),
    ) -> Vec<Report> {
        let reports: Vec<_> = jobs.iter().map(|_| OnceLock::new()).collect();
        let settle = |index: usize, report: Report| finished(reports[index].get_or_init(|| report));
        let threads = self.threads();
        let (provable, doubtful): (Vec<_>, _) =
            (0..jobs.len()).partition(|&i| jobs[i].plan.is_proof());

        let mut searches = Pool::default();
        for index in doubtful {
            searches.add(vec![], move || {
                store.discard_proof(&jobs[index].case);
                settle(index, self.search(&jobs[index]));
            });
        }
        searches.run(threads);

        let workshop = Workshop { folder: store.scratch(), limits: self.limits, observer };
        match (!provable.is_empty()).then(|| Toolchain::find(&self.locations, &workshop)) {
            Some(Ok(toolchain)) => {
                let chosen: Vec<_> = provable.iter().map(|&index| &jobs[index]).collect();
                certificates::certify(
                    &chosen,
                    &toolchain,
                    &workshop,
                    store,
                    threads,
                    &|i, result| {
                        settle(provable[i], self.conclude(chosen[i], result, store));
                    },
                );
            }
            Some(Err(failure)) => {
                let log = store.keep_log("provers", &failure).filter(|_| self.coq_dir.is_some());
                for index in provable {
                    settle(index, Report::failed(&jobs[index], failure.clone(), log.clone()));
                }
            }
            None => {}
        }
        reports.into_iter().map(|slot| slot.into_inner().expect("every job is settled")).collect()
    }

    pub(crate) fn threads(&self) -> usize {
        self.jobs.or(std::thread::available_parallelism().ok().map(Into::into)).unwrap_or(1)
    }

    /// Looks for an input that refutes a job whose plan is no proof.
    pub(crate) fn search(&self, job: &Job) -> Report {
        match &job.case.source {
            #[cfg(feature = "cli")]
            Some(Source::Recorded(program)) => self.search_recorded(job, program),
            _ => self.search_with(job, None),
        }
    }

    pub(crate) fn search_with(&self, job: &Job, confirm: Option<&Confirm>) -> Report {
        let start = Instant::now();
        let time = self.limits.time.min(LONGEST_SEARCH);
        let search =
            |line, suspects: &[_]| counterexample::find(&job.case, line, suspects, time, confirm);
        let found = match (&job.plan, job.case.trace()) {
            (Plan::Doubtful(found), Some(trace)) => {
                counterexample::first_failing(trace, &found.candidates, time, confirm)
                    .map_or_else(|| search(found.reached(), &found.suspects(trace)), Ok)
            }
            _ => search(0, &[]),
        };
        match found {
            Ok(witness) => Report::searched(job, Some(witness), start.elapsed()),
            Err(_) if interrupt::requested() => Report::failed(job, Failure::interrupted(), None),
            Err(miss) => Report::searched(job, None, start.elapsed()).noting(miss),
        }
    }

    fn conclude(
        &self,
        job: &Job,
        result: Result<certificates::Accepted, Failure>,
        store: &Store,
    ) -> Report {
        match result {
            Ok(accepted) => {
                let file =
                    self.coq_dir.as_ref().map(|root| root.join(store::theorem_file(&job.case)));
                Report::accepted(job, &accepted, file)
            }
            Err(failure) if failure.kind == FailureKind::Interrupted => {
                Report::failed(job, failure, None)
            }
            Err(failure) => {
                store.discard_proof(&job.case);
                let log =
                    store.keep_log(&job.case.id(), &failure).filter(|_| self.coq_dir.is_some());
                Report::failed(job, failure, log)
            }
        }
    }
}

pub(crate) fn temporary_folder() -> Result<tempfile::TempDir> {
    tempfile::TempDir::with_prefix("obligen-")
        .map_err(|cause| Error::io("write to", &std::env::temp_dir(), &cause))
}
