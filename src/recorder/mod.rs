//! Recording what a compiled program does to its data, instruction by instruction.
//!
//! - [`run`] starts a program once, and gives its trace: recorded if it uses the marks of
//!   `obligen.h` or [`crate::marks`], and otherwise as it printed it.
//! - [`replay`] runs a marked program natively on chosen inputs, and gives its outputs.
//! - [`check_ptrace`] says whether this machine can record.
//!
//! All three may be called from several threads at once, stop when the user interrupts, and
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
#[cfg(all(test, target_os = "linux", target_arch = "x86_64"))]
mod tests;

pub(crate) use cell::Value;
pub(crate) use platform::check_ptrace;
pub(crate) use replay::replay;

use crate::process::{Invocation, Limits, Stop};
use launch::Launch;
use std::cell::RefCell;
use std::time::Instant;

/// The text of `obligen.h`.
pub(crate) const HEADER: &str = include_str!("../../include/obligen.h");

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Output {
    /// The trace of a program that uses the marks.
    Recorded(String),
    /// The standard output of any other.
    Printed(Vec<u8>),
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
        Self { kind, message: message.into() }
    }

    fn unmodelled(message: impl Into<String>) -> Self {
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
    limits: Limits,
    progress: &dyn Fn(u64),
) -> Result<Output, Failure> {
    let launch = Launch::new(program)?;
    let started = Instant::now();
    let watch = RefCell::new((0, Vec::new(), None::<Result<_, _>>));
    let printed = launch.run(None, limits, &|| {
        let (offset, arrivals, recording) = &mut *watch.borrow_mut();
        arrivals.extend(log::arrivals(&launch.log, offset));
        let find = |&process: &i32| platform::Stopped::find(process, &launch.log);
        let Some(stopped) = arrivals.iter().find_map(find) else { return };
        let outcome = match recording.take() {
            None => stopped.record(limits, started, progress),
            Some(earlier) => earlier.and(Err(log::misuse("obligen_begin is called twice"))),
        };
        if recording.insert(outcome).is_err() {
            stopped.kill();
        }
    });
    let recording = watch.into_inner().2.transpose()?;
    let printed = printed?;
    let Some(marks) = log::Marks::read(&launch.log)? else { return Ok(Output::Printed(printed)) };
    marks.check_complete()?;
    let recording = recording.ok_or_else(|| Failure::unmodelled(ONLY_ON_X86))?;
    recording.trace(&marks, limits, started).map(Output::Recorded)
}

const ONLY_ON_X86: &str = "compiled programs can be recorded only on Linux on x86-64; use such a \
    machine, or trace the kernel's source with obligen.hpp (`obligen header`) or the Rust library";
