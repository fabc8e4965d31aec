//! Running the provers, and keeping what Coq accepted.

mod cache;
mod coq;
mod fields;
mod gappa;
mod hints;
mod indexed;
mod layout;
mod lemmas;
pub(crate) mod library;
mod lists;
mod literals;
mod loops;
mod pieces;
mod schedule;
pub(crate) mod store;
mod terms;
pub(crate) mod theorem;
mod toolchain;
mod upgrade;
mod vet;

pub(crate) use fields::{is_exact, statement};
pub(crate) use schedule::certify;
pub(crate) use toolchain::{Locations, Observer, Program, Stage, Toolchain, Workshop};

use crate::error::Error;
use crate::process::{Finished, Stop};
use std::time::Duration;

/// Coq accepted a case's theorem, with no axiom beyond the allowed ones.
#[derive(Clone, Debug)]
pub(crate) struct Accepted {
    /// The provers' time, with a share of what a batch has in common.
    pub time: Duration,
    pub cached: bool,
}

/// Why a case was not certified.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub kind: FailureKind,
    pub message: String,
    /// The prover's command line and output; empty if no prover ran.
    pub log: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FailureKind {
    /// Gappa ran well, but could not prove the script at this index.
    Unproved(usize),
    Timeout,
    Memory,
    Interrupted,
    Other,
}

impl Failure {
    fn new(message: impl Into<String>) -> Self {
        Self { kind: FailureKind::Other, message: message.into(), log: String::new() }
    }

    /// `who` did not run to its end.
    pub fn stopped(who: &str, stop: &Stop) -> Self {
        let kind = match stop {
            Stop::Time(_) => FailureKind::Timeout,
            Stop::Memory(_) => FailureKind::Memory,
            Stop::Interrupted => return Self::interrupted(),
            Stop::Io(_) | Stop::Output => FailureKind::Other,
        };
        Self { kind, ..Self::new(format!("{who} {stop}")) }
    }

    pub fn interrupted() -> Self {
        Self { kind: FailureKind::Interrupted, ..Self::new("interrupted before it was finished") }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(error.to_string())
    }
}

/// One run of a prover.
#[derive(Debug)]
pub(crate) struct Transcript {
    command: String,
    output: Finished,
}

impl Transcript {
    fn failure(&self, message: impl Into<String>) -> Failure {
        let Finished { stdout, stderr, .. } = &self.output;
        let log = format!("$ {}\n\n[stderr]\n{stderr}\n[stdout]\n{stdout}", self.command);
        Failure { log, ..Failure::new(message) }
    }

    /// The standard output, if `who` exited well. `failed` says what it means if not.
    fn success(&self, who: &str, failed: &str) -> Result<&str, Failure> {
        let Failure { kind, message, .. } = match &self.output.end {
            Ok(status) if status.success() => return Ok(&self.output.stdout),
            Ok(status) if status.code().is_none() => {
                Failure::new(format!("{who} was killed ({status})"))
            }
            Ok(status) => Failure::new(format!("{who} {failed} ({status}){}", self.complaint())),
            Err(stop) => Failure::stopped(who, stop),
        };
        Err(Failure { kind, ..self.failure(message) })
    }

    /// The start of the prover's error message, on one line.
    fn complaint(&self) -> String {
        let stderr = &self.output.stderr;
        // A failed tactic prints its whole context first, and the reason last.
        let error = &stderr[stderr.rfind("Error").unwrap_or(0)..];
        let last_line = error.trim_end().rsplit('\n').next().unwrap_or(error);
        let words =
            if error.contains("In environment") { last_line } else { error }.split_whitespace();
        let line: String = words.take(40).flat_map(|word| [" ", word]).collect();
        if line.is_empty() {
            line
        } else {
            format!(":{}", line.chars().take(200).collect::<String>())
        }
    }
}
