//! Recording what a compiled program does to its data, instruction by instruction.
//!
//! - [`run`] starts a program once, and gives its trace: recorded if it uses the marks of
//!   `obligen.h` or [`crate::marks`], and otherwise as it printed it.
//! - [`review`] finds what is wrong or doubtful in a recorded harness.
//! - [`replay`] runs a marked program natively on chosen inputs, and gives its outputs.
//! - [`check_ptrace`] says whether this machine can record.
//!
//! All may be called from several threads at once, stop when the user interrupts, and
//! leave no process behind.
//!
//! A recorded trace names its own lines with a leading `_`, which the user's names cannot have.
//! `assert _guardN == 0` is the recorder's claim that a path is never taken, or that its model
//! applies; the origin says which. Such a claim must be proved, but its failure refutes nothing.

#![cfg_attr(not(all(target_os = "linux", target_arch = "x86_64")), allow(dead_code))]

mod cell;
mod launch;
mod log;
#[cfg_attr(all(target_os = "linux", target_arch = "x86_64"), path = "x86/mod.rs")]
#[cfg_attr(not(all(target_os = "linux", target_arch = "x86_64")), path = "unsupported.rs")]
mod platform;
mod replay;
mod review;
mod subject;
#[cfg(all(test, target_os = "linux", target_arch = "x86_64"))]
mod tests;

pub(crate) use cell::Value;
pub(crate) use platform::check_ptrace;
pub(crate) use replay::{list, replay};
pub(crate) use review::review;

use crate::case::Subject;
use crate::error::printable;
use crate::marks::WATCH_VARIABLE;
use crate::process::{Invocation, Limits, Stop};
use launch::Launch;
use log::{Arrival, Marks};
use std::cell::RefCell;
use std::time::Instant;

/// The text of `obligen.h`.
pub(crate) const HEADER: &str = include_str!("../../include/obligen.h");

/// How the names of the outputs of [`Recorded::sides`] start.
pub(crate) const SIDE: &str = "_side";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// Only the code between `begin` and `end` is followed.
    Trace,
    /// The harness is also watched for a misuse of its marks, and the sides are listed.
    Proof,
}

#[derive(Debug)]
pub(crate) enum Output {
    Recorded(Box<Recorded>),
    /// The standard output of a program that uses no mark.
    Printed(Vec<u8>),
}

#[derive(Debug)]
pub(crate) struct Recorded {
    pub trace: String,
    /// A second trace, on the same inputs. It has an output for each side of each branch, which
    /// is 1 where that side runs and otherwise 0.
    pub sides: String,
    pub marks: Marks,
    pub subject: Subject,
}

/// What to record, and within which limits.
#[derive(Clone, Copy)]
struct Request<'a> {
    program: &'a Invocation,
    purpose: Purpose,
    limits: Limits,
    started: Instant,
}

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub(crate) struct Failure {
    pub kind: FailureKind,
    /// The cause and the way round. It calls the program "the program".
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FailureKind {
    Timeout,
    Memory,
    Interrupted,
    CouldNotStart,
    /// It crashed, exited with a status other than 0, or flooded its output.
    ProgramFailed,
    /// It did something that has no model or misused the marks, or this machine cannot record.
    Unmodelled,
}

impl Failure {
    fn new(kind: FailureKind, message: impl Into<String>) -> Self {
        Self { kind, message: printable(&message.into()) }
    }

    pub fn unmodelled(message: impl Into<String>) -> Self {
        Self::new(FailureKind::Unmodelled, message)
    }

    /// It is the recorder, and not the program, that was stopped.
    fn of_recording(stop: Stop) -> Self {
        Self { message: format!("the recording {stop}"), ..stop.into() }
    }
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        let kind = match stop {
            Stop::Io(_) => FailureKind::CouldNotStart,
            Stop::Time(_) => FailureKind::Timeout,
            Stop::Memory(_) => FailureKind::Memory,
            Stop::Output => FailureKind::ProgramFailed,
            Stop::Interrupted => FailureKind::Interrupted,
        };
        Self::new(kind, format!("the program {stop}"))
    }
}

/// Runs `program`. While it is recorded, `progress` is told many
/// times a second how many instructions have been followed.
pub(crate) fn run(
    program: &Invocation,
    purpose: Purpose,
    limits: Limits,
    progress: &dyn Fn(u64),
) -> Result<Output, Failure> {
    let launch = Launch::new(program)?;
    let request = Request { program, purpose, limits, started: Instant::now() };
    let session = RefCell::new(Session::default());
    let watch = (purpose == Purpose::Proof).then_some((WATCH_VARIABLE, "1".as_ref()));
    let printed =
        launch.run(watch, limits, &|| session.borrow_mut().attend(&launch, request, progress));
    let Session { recording, mut warnings, arrivals, .. } = session.into_inner();
    let (recording, printed) = (recording.transpose()?, printed?);
    let Some(marks) = Marks::read(&launch.log)? else { return Ok(Output::Printed(printed)) };
    marks.check_complete()?;
    let recording = recording.ok_or_else(|| Failure::unmodelled(ONLY_ON_X86))?;
    let mut recorded = recording.finish(marks, request)?;
    if purpose == Purpose::Proof && arrivals.iter().all(|arrival| arrival.1 != Arrival::Watch) {
        warnings.push(EARLIER_MARKS.into());
    }
    recorded.subject.warnings.splice(..0, warnings);
    Ok(Output::Recorded(Box::new(recorded)))
}

/// What has happened so far in a run.
#[derive(Default)]
struct Session {
    arrivals: Vec<(i32, Arrival)>,
    /// How much of the log has been searched for them.
    offset: u64,
    warnings: Vec<String>,
    recording: Option<Result<platform::Recording, Failure>>,
}

impl Session {
    /// If the program has stopped itself, takes over until it may go on alone.
    fn attend(&mut self, launch: &Launch, request: Request, progress: &dyn Fn(u64)) {
        self.arrivals.extend(log::arrivals(&launch.log, &mut self.offset));
        let find =
            |&(process, _): &_| Some((process, platform::Stopped::find(process, &launch.log)?));
        let Some((process, stopped)) = self.arrivals.iter().find_map(find) else { return };
        // It says why before it stops, and that may have been since the log was read.
        self.arrivals.extend(log::arrivals(&launch.log, &mut self.offset));
        let latest = self.arrivals.iter().rfind(|arrival| arrival.0 == process);
        self.recording = match (self.recording.take(), latest) {
            (None, Some((_, Arrival::Watch))) => match stopped.watch(request) {
                Ok(warning) => return self.warnings.extend(warning),
                Err(failure) => Some(Err(failure)),
            },
            (None, _) => Some(stopped.record(request, progress)),
            // The log tells which mark came again.
            (Some(earlier), _) => Some(
                earlier
                    .and(Marks::read(&launch.log))
                    .and(Err(log::misuse("obligen_begin is called twice"))),
            ),
        };
        if matches!(self.recording, Some(Err(_))) {
            stopped.kill();
        }
    }
}

const EARLIER_MARKS: &str = "the marks are from an earlier obligen, so only the native runs test \
    whether an input is used before obligen_begin; `obligen header` prints today's";
const ONLY_ON_X86: &str = "compiled programs can be recorded only on Linux on x86-64; use such a \
    machine, or trace the kernel's source with obligen.hpp (`obligen header`) or the Rust library";
