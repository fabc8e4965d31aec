//! Starting the user's program, in the same surroundings for a recording and for a replay.

use super::{Failure, FailureKind, platform};
use crate::marks::{INPUTS_VARIABLE, LOG_VARIABLE, WATCH_VARIABLE};
use crate::process::{self, Invocation, Limits, Stop};
use std::ffi::OsStr;
use std::os::unix::process::ExitStatusExt;
use std::path::{self, PathBuf};
use std::process::ExitStatus;
use tempfile::TempDir;

/// Libraries that would otherwise start threads, which the recorder cannot follow.
const THREAD_COUNTS: [&str; 4] =
    ["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "BLIS_NUM_THREADS", "MKL_NUM_THREADS"];

pub(super) struct Launch<'a> {
    program: &'a Invocation,
    pub scratch: TempDir,
    /// The file to which the marks write. It exists only once a mark has run.
    pub log: PathBuf,
}

impl<'a> Launch<'a> {
    pub fn new(program: &'a Invocation) -> Result<Self, Failure> {
        let scratch = TempDir::with_prefix("obligen-").map_err(Stop::Io)?;
        let log = path::absolute(scratch.path().join("marks")).map_err(Stop::Io)?;
        Ok(Self { program, scratch, log })
    }

    /// Runs the program to a successful end, and gives its standard output. `request` is a
    /// variable for its marks.
    pub fn run(
        &self,
        request: Option<(&str, &OsStr)>,
        limits: Limits,
        meanwhile: &dyn Fn(),
    ) -> Result<Vec<u8>, Failure> {
        let mut command = self.program.command();
        command.envs(THREAD_COUNTS.map(|variable| (variable, "1")));
        command.envs(platform::settings(self.program));
        command.env(LOG_VARIABLE, &self.log).env_remove(INPUTS_VARIABLE);
        command.env_remove(WATCH_VARIABLE).envs(request);
        platform::repeat_addresses(&mut command);
        let finished = process::run(command, self.scratch.path(), limits, meanwhile);
        match finished.end {
            Ok(status) if status.success() => Ok(finished.stdout.into()),
            Ok(status) => Err(failed(status, &finished.stderr)),
            Err(Stop::Io(cause)) => Err(self.could_not_start(&cause)),
            Err(stop) => Err(stop.into()),
        }
    }

    fn could_not_start(&self, cause: &std::io::Error) -> Failure {
        let name = self.program.words[0].to_string_lossy();
        let is_here = !name.contains('/') && self.program.locate(&*name).is_file();
        let hint = if is_here { format!("; write ./{name}") } else { String::new() };
        Failure::new(FailureKind::CouldNotStart, format!("could not start {name}: {cause}{hint}"))
    }
}

fn failed(status: ExitStatus, stderr: &str) -> Failure {
    let mut message = match status.code() {
        Some(code) => format!("the program exited with status {code}"),
        None if status.signal().is_some() => format!("the program crashed ({status})"),
        None => format!("the program failed ({status})"),
    };
    let last: Vec<_> = stderr.trim_end().lines().rev().take(5).collect();
    for line in last.into_iter().rev() {
        message.extend(['\n'].into_iter().chain(line.chars().take(300)));
    }
    Failure::new(FailureKind::ProgramFailed, message)
}
