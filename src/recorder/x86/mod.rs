//! The recorder for Linux on x86-64. It is trusted, so whatever it cannot model is an error.
//!
//! | module | job |
//! |---|---|
//! | `values` | the graph of numbers that becomes the trace, and the bytes that refer to it |
//! | `instructions` | what each instruction does to those bytes: a table |
//! | `follow` | driving the process: steps, branches, calls |
//! | `recording` | inputs at the start, and outputs at the end |
//! | `symbols` | the name and the source line of an address |

mod core;
mod follow;
mod instructions;
mod recording;
mod symbols;
mod values;

use super::log::Marks;
use super::{Failure, FailureKind};
use crate::marks::LOG_VARIABLE;
use crate::process::{Invocation, Limits, Stop, resident_kib};
use crate::{budget, interrupt};
use follow::Tracee;
use nix::sys::personality::{self, Persona};
use nix::sys::signal::{self, Signal};
use nix::unistd::{self, Pid};
use recording::Recording;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

/// A process that has stopped itself in `obligen_begin`.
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

    /// Records on another thread, while this one keeps to the limits and reports progress.
    pub fn record(
        &self,
        limits: Limits,
        started: Instant,
        progress: &dyn Fn(u64),
    ) -> Result<Recording, Failure> {
        let (steps, (sender, receiver)) = (AtomicU64::new(0), mpsc::channel());
        let recorded = thread::scope(|scope| {
            let steps = &steps;
            let follow = move || sender.send(self.follow(steps, limits, started)).ok();
            deep_thread().spawn_scoped(scope, follow).map_err(Stop::Io)?;
            let stop = loop {
                match receiver.recv_timeout(Duration::from_millis(20)) {
                    Ok(recorded) => return recorded,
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
        recorded
    }

    fn follow(
        &self,
        steps: &AtomicU64,
        limits: Limits,
        started: Instant,
    ) -> Result<Recording, Failure> {
        let marks = Marks::read(&self.log)?.unwrap_or_default();
        let tracee = Tracee::seize(self.pid).map_err(forbidden)?;
        let _core = core::share_with(self.pid);
        budget::within(limits, started, || {
            Recording::make(tracee, &marks, steps, limits.memory_mib)
        })
        .map_err(Failure::of_recording)?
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

/// Variables that keep the system's libraries to code that has a model.
pub(super) fn settings(program: &Invocation) -> Vec<(&'static str, String)> {
    let tunables = "glibc.cpu.hwcaps=-AVX512F,-AVX512VL,-AVX512BW,-AVX512DQ,-RTM:\
        glibc.cpu.x86_rep_movsb_threshold=0x7fffffff:glibc.cpu.x86_rep_stosb_threshold=0x7fffffff";
    let given = |name| program.variables.get(name).cloned().or_else(|| env::var(name).ok());
    let own = given("GLIBC_TUNABLES").map_or(String::new(), |own| format!(":{own}"));
    // Binding a function at its first call saves every register.
    let mut settings =
        vec![("LD_BIND_NOW", "1".into()), ("GLIBC_TUNABLES", format!("{tunables}{own}"))];
    let avx2 = is_x86_feature_detected!("avx512f").then(|| "Haswell".into());
    settings.extend(given("OPENBLAS_CORETYPE").or(avx2).map(|core| ("OPENBLAS_CORETYPE", core)));
    settings
}

/// Vector code peels its loops by alignment, so addresses must repeat for a trace to repeat.
/// Where that is forbidden, the trace is still right.
#[expect(unsafe_code, reason = "the setting must be made between fork and exec")]
pub(super) fn repeat_addresses(command: &mut Command) {
    let ask = || {
        personality::get().and_then(|own| personality::set(own | Persona::ADDR_NO_RANDOMIZE)).ok();
        Ok(())
    };
    // SAFETY: the closure makes two system calls, and neither allocates nor locks.
    unsafe { command.pre_exec(ask) };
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
