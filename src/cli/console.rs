//! What a person sees: progress on standard error, results on standard output.
//!
//! Nothing here can fail. A closed pipe must not change a verdict or an exit status.

use crate::certificates::{FailureKind, Observer, Stage};
use crate::error::printable;
use crate::report::table::{self, painted};
use crate::report::{Outcome, Report};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::collections::HashSet;
use std::fmt::Display;
use std::io::Write;
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// Short work leaves a log empty, and long work does not flood it.
const FIRST_LOG_LINE: Duration = Duration::from_secs(2);
const BETWEEN_LOG_LINES: Duration = Duration::from_secs(10);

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
        to_stderr(printable(&format!("error: {error}")));
    }

    pub fn warn(&self, warning: impl Display) {
        to_stderr(printable(&format!("warning: {warning}")));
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

    /// `cases` is how many there will be, if that is known.
    pub fn activity(&self, cases: Option<usize>) -> Activity {
        // The bar hides itself when standard error is not a terminal.
        let target =
            if self.quiet { ProgressDrawTarget::hidden() } else { ProgressDrawTarget::stderr() };
        let template = match cases {
            Some(_) => "{spinner} [{bar:30}] {prefix} {elapsed} {wide_msg}",
            None => "{spinner} {elapsed} {wide_msg}",
        };
        let style = ProgressStyle::with_template(template).expect("it is valid");
        let bar = ProgressBar::with_draw_target(cases.map(|cases| cases as u64), target)
            .with_style(style.progress_chars("=> "));
        bar.enable_steady_tick(Duration::from_millis(100));
        bar.set_prefix(format!("0/{}", cases.unwrap_or_default()));
        let next_line = Mutex::new(Instant::now() + FIRST_LOG_LINE);
        Activity { console: *self, bar, cases, done: AtomicUsize::new(0), next_line }
    }

    pub fn progress(&self, cases: usize) -> Progress {
        let activity = self.activity(Some(cases));
        activity.bar.inc_length(cases as u64);
        Progress { activity, reached: Mutex::default(), library: Mutex::default() }
    }
}

impl Observer for Console {
    fn command(&self, line: &str) {
        if self.verbose {
            to_stderr(printable(&format!("$ {line}")));
        }
    }
}

/// Work under way: a bar on a terminal, and in a log a line now and then.
pub(super) struct Activity {
    console: Console,
    bar: ProgressBar,
    cases: Option<usize>,
    done: AtomicUsize,
    next_line: Mutex<Instant>,
}

impl Activity {
    /// Counts one more case as done, and says how many are.
    pub fn advance(&self) -> usize {
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        self.bar.set_prefix(format!("{done}/{}", self.cases.unwrap_or_default()));
        self.bar.inc(1);
        done
    }

    fn postpone_log(&self) {
        if let Ok(mut next_line) = self.next_line.lock() {
            *next_line = Instant::now() + FIRST_LOG_LINE;
        }
    }

    /// Says what is being worked on.
    pub fn show(&self, what: String) {
        let what = printable(&what);
        if let Ok(mut next_line) = self.next_line.lock()
            && *next_line <= Instant::now()
        {
            *next_line = Instant::now() + BETWEEN_LOG_LINES;
            self.log(self.done.load(Ordering::Relaxed), &what);
        }
        self.bar.set_message(what);
    }

    pub fn command(&self, line: &str) {
        if self.console.verbose {
            self.bar.suspend(|| self.console.command(line));
        }
    }

    /// Gives a verdict in the log.
    pub fn announce(&self, report: &Report) {
        self.log(self.done.load(Ordering::Relaxed), &verdict_line(report));
    }

    fn log(&self, done: usize, text: &str) {
        if self.bar.is_hidden() && !self.console.quiet {
            let count = self.cases.map(|cases| format!("[{done}/{cases}] "));
            to_stderr(format_args!("{}{text}", count.unwrap_or_default()));
        }
    }
}

impl Drop for Activity {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}

fn verdict_line(report: &Report) -> String {
    let time = Some(table::time(report)).filter(|time| time != "-");
    let time = time.map(|time| format!(" ({time})")).unwrap_or_default();
    format!("{}: {}{time}", printable(report.name()), painted(report))
}

/// The provers' work. The bar has a step for each task, one for each case that Coq comes to, and
/// one for each verdict, so it is full only at the end. A log gets a line for each case.
pub(super) struct Progress {
    activity: Activity,
    reached: Mutex<HashSet<String>>,
    library: Mutex<Modules>,
}

/// Of the Coq library.
#[derive(Default)]
struct Modules {
    planned: usize,
    ready: usize,
}

impl Progress {
    pub fn finished(&self, report: &Report) {
        if matches!(report.outcome, Outcome::Error { kind: FailureKind::Interrupted, .. }) {
            return;
        }
        self.reach(report.name());
        self.activity.log(self.activity.advance(), &verdict_line(report));
    }

    fn reach(&self, case: &str) {
        if self.reached.lock().is_ok_and(|mut reached| reached.insert(case.to_owned())) {
            self.activity.bar.inc(1);
        }
    }

    /// Changes the counts, and says what they are while the library is not ready.
    fn library_status(&self, change: impl FnOnce(&mut Modules)) -> Option<String> {
        let mut library = self.library.lock().ok()?;
        change(&mut library);
        let Modules { planned, ready } = *library;
        (ready < planned).then(|| format!("compiling the Coq library: {ready} of {planned} files"))
    }
}

impl Observer for Progress {
    fn planned(&self, stage: Stage, count: usize) {
        self.activity.bar.inc_length(count as u64);
        if matches!(stage, Stage::Library) {
            self.library_status(|library| library.planned += count);
            // A library that comes from the cache is ready before this, and so leaves no line.
            self.activity.postpone_log();
        }
    }

    fn completed(&self, stage: Stage) {
        self.activity.bar.inc(1);
        if matches!(stage, Stage::Library) {
            match self.library_status(|library| library.ready += 1) {
                Some(status) => self.activity.show(status),
                None => self.activity.bar.set_message(""),
            }
        }
    }

    fn command(&self, line: &str) {
        self.activity.command(line);
        let file = || printable(line.rsplit(' ').next().unwrap_or_default());
        self.activity.bar.set_message(self.library_status(|_| ()).unwrap_or_else(file));
    }

    fn reached(&self, case: &str) {
        self.reach(case);
        self.activity.bar.set_message(format!("Coq is checking {}", printable(case)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::certificates::Failure;
    use crate::error::Error;

    #[test]
    fn the_bar_counts_the_library_and_is_full_only_after_the_last_verdict() {
        let progress = Console::new(true, false).progress(1);
        let bar = &progress.activity.bar;
        progress.planned(Stage::Library, 2);
        progress.planned(Stage::Gappa, 1);
        progress.completed(Stage::Library);
        progress.command("gappa 01_sum.g");
        assert_eq!(bar.message(), "compiling the Coq library: 1 of 2 files");
        progress.completed(Stage::Gappa);
        progress.completed(Stage::Library);
        progress.reached("k");
        assert_eq!((bar.position(), bar.length(), bar.prefix()), (4, Some(5), "0/1".into()));
        progress.finished(&Report::unmade("k", (None, None), Failure::from(Error::new("no"))));
        assert_eq!((bar.position(), bar.length(), bar.prefix()), (5, Some(5), "1/1".into()));
    }
}
