//! What a person sees: progress on standard error, results on standard output.
//!
//! Nothing here can fail. A closed pipe must not change a verdict or an exit status.

use crate::certificates::FailureKind;
use crate::certificates::Observer;
use crate::report::table::{self, painted};
use crate::report::{Outcome, Report};
use indicatif::{ProgressBar, ProgressStyle};
use std::collections::HashSet;
use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

#[derive(Clone, Copy)]
pub(super) struct Console {
    pub quiet: bool,
    verbose: bool,
    /// A report has standard output to itself, so results go to standard error.
    stdout_is_taken: bool,
}

fn to_stderr(text: impl Display) {
    // One write, so that lines from two threads do not mix.
    anstream::stderr().write_all(format!("{text}\n").as_bytes()).ok();
}

impl Console {
    pub fn new(quiet: bool, verbose: bool) -> Self {
        Self { quiet, verbose, stdout_is_taken: false }
    }

    pub fn beside_report(self, stdout_is_taken: bool) -> Self {
        Self { stdout_is_taken, ..self }
    }

    pub fn error(&self, error: impl Display) {
        to_stderr(format_args!("error: {error}"));
    }

    /// A result that shows even with `--quiet`.
    pub fn insist(&self, text: impl Display) {
        match self.stdout_is_taken {
            true => to_stderr(text),
            false => _ = writeln!(anstream::stdout(), "{text}"),
        }
    }

    pub fn say(&self, text: impl Display) {
        if !self.quiet {
            self.insist(text);
        }
    }

    /// Says that the scripts of `count` stored cases are not the ones in use.
    pub fn note_outdated(&self, count: usize, out: &Path) {
        if count > 0 && !self.quiet {
            to_stderr(format_args!(
                "note: another release wrote {} in {}; the scripts are derived afresh, \
                 and `obligen emit` stores them",
                table::counted(count, "case"),
                out.display()
            ));
        }
    }

    pub fn progress(&self, cases: usize) -> Progress {
        // The bar hides itself when standard error is not a terminal.
        let bar = if self.quiet { ProgressBar::hidden() } else { ProgressBar::new(cases as u64) };
        let template = "{spinner} [{bar:30}] {pos}/{len} {elapsed} {wide_msg}";
        bar.set_style(
            ProgressStyle::with_template(template).expect("it is valid").progress_chars("=> "),
        );
        bar.enable_steady_tick(Duration::from_millis(100));
        Progress {
            console: *self,
            bar,
            cases,
            reached: Mutex::default(),
            finished: AtomicUsize::new(0),
        }
    }
}

impl Observer for Console {
    fn command(&self, line: &str) {
        if self.verbose {
            to_stderr(format_args!("$ {line}"));
        }
    }
}

/// A bar on a terminal, and a line for each case in a log.
pub(super) struct Progress {
    console: Console,
    bar: ProgressBar,
    cases: usize,
    reached: Mutex<HashSet<String>>,
    finished: AtomicUsize,
}

impl Progress {
    pub fn finished(&self, report: &Report) {
        if matches!(report.outcome, Outcome::Error { kind: FailureKind::Interrupted, .. }) {
            return;
        }
        self.reached(report.name());
        let count = self.finished.fetch_add(1, Ordering::Relaxed) + 1;
        if self.bar.is_hidden() && !self.console.quiet {
            let (name, verdict) = (report.name(), painted(report.verdict()));
            let time = Some(table::time(report)).filter(|time| time != "-");
            let time = time.map(|time| format!(" ({time})")).unwrap_or_default();
            to_stderr(format_args!("[{count}/{}] {name}: {verdict}{time}", self.cases));
        }
    }
}

impl Observer for Progress {
    fn command(&self, line: &str) {
        self.bar.suspend(|| self.console.command(line));
        self.bar.set_message(line.rsplit(' ').next().unwrap_or_default().to_owned());
    }

    fn reached(&self, case: &str) {
        if self.reached.lock().is_ok_and(|mut reached| reached.insert(case.to_owned())) {
            self.bar.inc(1);
            self.bar.set_message(case.to_owned());
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
