//! A case that is not traced yet, and making it.

use super::console::Activity;
use super::program;
use crate::case::{Builtin, Case, Program, Source};
use crate::certificates::Failure;
use crate::error::{Result, refuse};
use crate::numbers::Format;
use crate::process::Limits;
use crate::prover::Prover;
use crate::recorder::Purpose;
use crate::report::Report;
use crate::scripts::{Expected, Job, Route};
use crate::trace::{MAX_STATEMENTS, Trace};
use crate::{budget, interrupt, pool};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

/// All the traces of `emit` or `prove` are in memory together.
const MAX_STATEMENTS_IN_ALL: usize = 4 * MAX_STATEMENTS;

pub(super) struct Recipe {
    pub name: String,
    pub kind: Kind,
    /// Every case of a suite has one, and no other case does.
    pub expected: Option<Expected>,
    /// What must be run first.
    pub build: Option<Build>,
    /// Why that gave nothing to trace, if it did not.
    pub unbuilt: Option<Failure>,
}

pub(super) enum Kind {
    Builtin(Builtin),
    File(PathBuf, Option<Format>),
    Program(Program, Option<Format>),
}

/// A suite's shell command, and the folder that it starts from.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Build {
    pub command: String,
    pub folder: PathBuf,
}

/// A case, or the report of why there is none.
pub(super) type Made = Result<Job, Box<Report>>;

impl Recipe {
    pub fn new(name: String, kind: Kind) -> Self {
        Self { name, kind, expected: None, build: None, unbuilt: None }
    }

    pub fn program(&self) -> Option<&Program> {
        if let Kind::Program(program, _) = &self.kind { Some(program) } else { None }
    }

    /// Whether making it starts a process, which a signal must then stop.
    pub fn runs_something(&self) -> bool {
        self.program().is_some() || self.build.is_some()
    }

    /// The outer error is bad input, which stops the command.
    pub fn make(
        &self,
        purpose: Purpose,
        route: Option<Route>,
        prover: &Prover,
        activity: &Activity,
    ) -> Result<Made> {
        let name = &self.name;
        activity.show(name.clone());
        let case = match (&self.unbuilt, &self.kind) {
            _ if interrupt::requested() => Err(Failure::interrupted()),
            (Some(failure), _) => Err(failure.clone()),
            (_, Kind::Builtin(builtin)) => Ok(builtin.case()?),
            (_, &Kind::File(ref file, format)) => {
                let case = Case::of_trace(name, Trace::read_in(file, format)?);
                Ok(Case { source: Some(Source::File { format }), ..case })
            }
            (_, Kind::Program(program, format)) => {
                program::case(purpose, name, program, *format, prover.limits, activity)
            }
        };
        match case.and_then(|case| analysed(prover.limits, || Job::by(route, case))) {
            Ok(job) => Ok(Ok(Job { expected: self.expected, ..job? })),
            Err(failure) => {
                let parameters = self.program().map_or((None, None), |run| (run.n, run.p));
                Ok(Err(Report::unmade(name, parameters, failure).into()))
            }
        }
    }
}

/// Does `work`, which analyses a case, unless it passes a limit.
pub(super) fn analysed<T>(limits: Limits, work: impl FnOnce() -> T) -> Result<T, Failure> {
    budget::within(limits, Instant::now(), work)
        .map_err(|stop| Failure::stopped("the analysis", &stop))
}

/// The name of the case that a file gives.
pub(super) fn stem(file: &Path) -> String {
    file.file_stem().unwrap_or_default().to_string_lossy().replace(char::is_control, "?")
}

/// Makes every case, side by side.
pub(super) fn make_all(
    recipes: &[Recipe],
    route: Option<Route>,
    prover: &Prover,
    activity: &Activity,
) -> Result<Vec<Made>> {
    let statements = AtomicUsize::new(0);
    pool::try_map(recipes, prover.threads(), |recipe| {
        let made = recipe.make(Purpose::Proof, route, prover, activity)?;
        let trace = made.as_ref().ok().and_then(|job| job.case.trace());
        let count = trace.map_or(0, |trace| trace.lines().len());
        if statements.fetch_add(count, Ordering::Relaxed) + count > MAX_STATEMENTS_IN_ALL {
            refuse!(
                "these cases have over {MAX_STATEMENTS_IN_ALL} statements in all; take fewer at a time"
            );
        }
        activity.advance();
        Ok(made)
    })
}
