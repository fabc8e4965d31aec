//! The recorder for Linux on x86-64. It is trusted, so whatever it cannot model is an error.
//!
//! | module | job |
//! |---|---|
//! | `values` | the graph of numbers that becomes the trace, and the bytes that refer to it |
//! | `instructions` | what each instruction does to those bytes: a table |
//! | `follow` | driving the process: steps, branches, calls |
//! | `recording` | inputs at the start, and outputs at the end |
//! | `misuse` | what the harness does to its cells before the start, and after the end |
//! | `c_library` | the functions that are known by name |
//! | `calls` | the calls that led to each step, for its origin |
//! | `symbols` | the name and the source line of an address |

mod c_library;
mod calls;
mod core;
mod explain;
mod follow;
mod instructions;
mod misuse;
mod recording;
mod settings;
mod symbols;
mod values;

pub(super) use recording::Recording;
pub(super) use settings::{repeat_addresses, settings};

use super::{Failure, FailureKind, Request};
use crate::marks::LOG_VARIABLE;
use crate::process::{Stop, resident_kib};
use crate::{budget, interrupt};
use follow::{Follower, Tracee};
use nix::sys::signal::{self, Signal};
use nix::unistd::{self, Pid};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;
use std::{fs, io, thread};

/// A process that has stopped itself in a mark.
pub(super) struct Stopped {
    pid: Pid,
    log: PathBuf,
}

impl Stopped {
    /// The process, once it has stopped, if it was started with this log.
    pub fn find(process: i32, log: &Path) -> Option<Self> {
        let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
        let environment = fs::read(format!("/proc/{process}/environ")).ok()?;
        let setting = [LOG_VARIABLE.as_bytes(), b"=", log.as_os_str().as_bytes()].concat();
        let is_ours = environment.split(|&byte| byte == 0).any(|entry| entry == setting);
        (is_ours && status.contains("State:\tT"))
            .then(|| Self { pid: Pid::from_raw(process), log: log.into() })
    }

    /// From the first input's mark, watches until `obligen_begin`. It may give a warning.
    pub fn watch(&self, request: Request) -> Result<Option<String>, Failure> {
        self.follow(request, &|_| {}, |follower| misuse::watch_inputs(follower, &self.log))
    }

    /// From `obligen_begin`, records until `obligen_end`.
    pub fn record(&self, request: Request, progress: &dyn Fn(u64)) -> Result<Recording, Failure> {
        self.follow(request, progress, |follower| Recording::make(follower, &self.log, request))
    }

    /// Does `work` on another thread, while this one keeps to the limits and reports progress.
    fn follow<T: Send>(
        &self,
        Request { limits, started, .. }: Request,
        progress: &dyn Fn(u64),
        work: impl FnOnce(Follower) -> Result<T, Failure> + Send,
    ) -> Result<T, Failure> {
        let (steps, (sender, receiver)) = (&AtomicU64::new(0), mpsc::channel());
        let follow = || {
            let tracee = Tracee::seize(self.pid).map_err(forbidden)?;
            let _core = core::share_with(self.pid);
            let follower = Follower::new(tracee, steps);
            budget::within(limits, started, || work(follower)).map_err(Failure::of_recording)?
        };
        let outcome = thread::scope(|scope| {
            deep_thread()
                .spawn_scoped(scope, move || sender.send(follow()).ok())
                .map_err(Stop::Io)?;
            let stop = loop {
                match receiver.recv_timeout(Duration::from_millis(20)) {
                    Ok(outcome) => return outcome,
                    Err(RecvTimeoutError::Disconnected) => {
                        return Err(Failure::unmodelled("the recorder failed"));
                    }
                    Err(_) if interrupt::requested() => break Stop::Interrupted,
                    Err(_) if started.elapsed() > limits.time => break Stop::Time(limits.time),
                    Err(_) if resident_kib(&self.pid.to_string()) >> 10 > limits.memory_mib => {
                        break Stop::Memory(limits.memory_mib);
                    }
                    Err(_) => progress(steps.load(Ordering::Relaxed)),
                }
            };
            self.kill();
            Err(stop.into())
        });
        progress(steps.load(Ordering::Relaxed));
        outcome
    }

    /// With its group, which may hold a script that would go on, or a fork that has also stopped.
    pub fn kill(&self) {
        if let Some(group) =
            unistd::getpgid(Some(self.pid)).ok().filter(|&g| g != unistd::getpgrp())
        {
            signal::killpg(group, Signal::SIGKILL).ok();
        }
        signal::kill(self.pid, Signal::SIGKILL).ok();
    }
}

/// Branches nest, and choices are read, by recursion.
fn deep_thread() -> thread::Builder {
    thread::Builder::new().stack_size(256 << 20)
}

fn forbidden(cause: io::Error) -> Failure {
    Failure::unmodelled(format!(
        "cannot follow a program with ptrace: {cause}. In Docker, add `--cap-add=SYS_PTRACE`; \
         elsewhere, run `sudo sysctl kernel.yama.ptrace_scope=1`, and do not run obligen under a \
         debugger or `strace -f`"
    ))
}

/// Whether a child of this process can be followed. The error says how to allow it.
pub(crate) fn check_ptrace() -> Result<(), Failure> {
    let could_not_start =
        |cause| Failure::new(FailureKind::CouldNotStart, format!("could not start sh: {cause}"));
    let mut shell = Command::new("/bin/sh");
    let mut child =
        shell.args(["-c", "read line"]).stdin(Stdio::piped()).spawn().map_err(could_not_start)?;
    let pid = Pid::from_raw(child.id() as i32);
    let seized = nix::sys::ptrace::seize(pid, nix::sys::ptrace::Options::empty());
    child.kill().and_then(|()| child.wait()).ok();
    seized.map_err(|cause| forbidden(cause.into()))
}
