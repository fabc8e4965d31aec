//! Running an outside program within limits, so that it never outlives the run.

use crate::interrupt;
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};
use std::collections::BTreeMap;
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Seek};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

const MAX_OUTPUT_BYTES: u64 = 256 << 20;
const LONGEST_POLL: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub time: Duration,
    pub memory_mib: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { time: Duration::from_secs(600), memory_mib: 8192 }
    }
}

/// Why a program did not run to its end. None of these is a failed proof.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Stop {
    #[error("could not run: {0}")]
    Io(#[from] io::Error),
    #[error("timed out after {} s; raise --timeout", .0.as_secs_f64())]
    Time(Duration),
    #[error("passed the memory limit of {0} MiB; raise --memory")]
    Memory(u64),
    #[error("printed more than {} MiB", MAX_OUTPUT_BYTES >> 20)]
    Output,
    #[error("was interrupted")]
    Interrupted,
}

#[derive(Debug)]
pub(crate) struct Finished {
    pub stdout: String,
    pub stderr: String,
    pub end: Result<ExitStatus, Stop>,
}

/// How a user's program is started.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Invocation {
    /// The program, then its arguments.
    pub words: Vec<OsString>,
    /// Variables to set, besides those that it inherits.
    pub variables: BTreeMap<String, String>,
    /// Its working folder, from which a relative program is found too. By default it is ours.
    pub folder: Option<PathBuf>,
}

impl Invocation {
    pub fn of(words: &[OsString]) -> Self {
        Self { words: words.to_vec(), ..Self::default() }
    }

    /// Where the program finds a file of this name.
    pub fn locate(&self, file: impl AsRef<Path>) -> PathBuf {
        self.folder.as_deref().unwrap_or(Path::new("")).join(file)
    }

    pub fn command(&self) -> Command {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).envs(&self.variables);
        if let Some(folder) = &self.folder {
            command.current_dir(folder);
        }
        command
    }

    /// One command that does the same, in a shell or after obligen's `--`.
    pub fn line(&self) -> String {
        if self.variables.is_empty() && self.folder.is_none() {
            return command_line(&self.command());
        }
        let mut env = Command::new("env");
        if let Some(folder) = &self.folder {
            env.arg("-C").arg(folder);
        }
        env.args(self.variables.iter().map(|(name, value)| format!("{name}={value}")));
        command_line(env.args(&self.words))
    }
}

/// The command as a shell would take it.
pub(crate) fn command_line(command: &Command) -> String {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let quoted = words.map(|word| match word.to_string_lossy() {
        plain if plain.chars().all(|c| c.is_alphanumeric() || "-_./=".contains(c)) => plain.into(),
        other => format!("'{}'", other.replace('\'', r"'\''")),
    });
    quoted.collect::<Vec<String>>().join(" ")
}

/// Output goes to unnamed files in `scratch`, so that no pipe can fill. `meanwhile`
/// is called many times a second.
pub(crate) fn run(
    mut command: Command,
    scratch: &Path,
    limits: Limits,
    meanwhile: &dyn Fn(),
) -> Finished {
    let mut attempt = || -> io::Result<Finished> {
        let outputs = [tempfile::tempfile_in(scratch)?, tempfile::tempfile_in(scratch)?];
        command
            .stdin(Stdio::null())
            .stdout(outputs[0].try_clone()?)
            .stderr(outputs[1].try_clone()?);
        let end = supervise(&mut command, &outputs, limits, meanwhile);
        let [stdout, stderr] = outputs.map(text_of);
        Ok(Finished { stdout: stdout?, stderr: stderr?, end })
    };
    attempt().unwrap_or_else(|cause| Finished {
        stdout: String::new(),
        stderr: String::new(),
        end: Err(cause.into()),
    })
}

fn text_of(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(MAX_OUTPUT_BYTES).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn supervise(
    command: &mut Command,
    outputs: &[File],
    limits: Limits,
    meanwhile: &dyn Fn(),
) -> Result<ExitStatus, Stop> {
    if interrupt::requested() {
        return Err(Stop::Interrupted);
    }
    die_with_parent(command);
    // In a group of its own, so that a wrapper script's children can be stopped too.
    let mut child = command.process_group(0).spawn()?;
    let pid = Pid::from_child(&child);
    let watched = watch(pid, outputs, limits, meanwhile);
    // The child is not reaped yet, so the group's number cannot have been reused.
    kill_process_group(pid, Signal::KILL).ok();
    let status = child.wait();
    watched.and(status.map_err(Stop::Io))
}

fn watch(pid: Pid, outputs: &[File], limits: Limits, meanwhile: &dyn Fn()) -> Result<(), Stop> {
    let start = Instant::now();
    let peek = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
    while waitid(WaitId::Pid(pid), peek).map_err(io::Error::from)?.is_none() {
        if interrupt::requested() {
            return Err(Stop::Interrupted);
        } else if start.elapsed() > limits.time {
            return Err(Stop::Time(limits.time));
        } else if resident_kib(&pid.as_raw_nonzero().to_string()) >> 10 > limits.memory_mib {
            return Err(Stop::Memory(limits.memory_mib));
        } else if outputs
            .iter()
            .any(|file| file.metadata().is_ok_and(|m| m.len() > MAX_OUTPUT_BYTES))
        {
            return Err(Stop::Output);
        }
        meanwhile();
        std::thread::sleep((start.elapsed() / 16).clamp(Duration::from_micros(500), LONGEST_POLL));
    }
    Ok(())
}

/// The memory of a process and its descendants; zero where there is no `/proc`.
/// A limit on address space would not do: OCaml reserves far more than it uses.
pub(crate) fn resident_kib(pid: &str) -> u64 {
    let read = |file: &str| fs::read_to_string(format!("/proc/{pid}/{file}")).unwrap_or_default();
    let status = read("status");
    let own = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
    let own = own.and_then(|kib| kib.split_whitespace().next()?.parse().ok()).unwrap_or(0);
    own + read(&format!("task/{pid}/children")).split_whitespace().map(resident_kib).sum::<u64>()
}

/// Covers SIGKILL, after which obligen cannot stop its children itself.
#[cfg(target_os = "linux")]
#[expect(unsafe_code, reason = "the setting must be made between fork and exec")]
fn die_with_parent(command: &mut Command) {
    let ask = || Ok(rustix::process::set_parent_process_death_signal(Some(Signal::KILL))?);
    // SAFETY: the closure makes one system call, and neither allocates nor locks.
    unsafe { command.pre_exec(ask) };
}

#[cfg(not(target_os = "linux"))]
fn die_with_parent(_: &mut Command) {}
