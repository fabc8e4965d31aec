//! The variables and the addresses that a program is given, so that it can be recorded.

use crate::process::Invocation;
use nix::sys::personality::{self, Persona};
use std::env;
use std::os::unix::process::CommandExt;
use std::process::Command;

/// The features of the processor that glibc must not use. A transaction cannot be stepped.
const HIDDEN_FEATURES: &str = "-RTM";
/// `rep movsb` takes a step for each byte. With `rseq`, the kernel writes the number of the
/// current core into the program's memory, unseen.
const TUNABLES: &str = "glibc.cpu.x86_rep_movsb_threshold=0x7fffffff:\
    glibc.cpu.x86_rep_stosb_threshold=0x7fffffff:glibc.pthread.rseq=0";

/// Variables that keep the system's libraries to code that has a model, and the same each time.
pub fn settings(program: &Invocation) -> Vec<(&'static str, String)> {
    let given = |name| program.variables.get(name).cloned().or_else(|| env::var(name).ok());
    vec![
        // Binding a function at its first call saves every register.
        ("LD_BIND_NOW", "1".into()),
        ("GLIBC_TUNABLES", tunables(&given("GLIBC_TUNABLES").unwrap_or_default())),
        ("PYTHONHASHSEED", given("PYTHONHASHSEED").unwrap_or("0".into())),
    ]
}

/// The user's tunables with ours. Of two values for one name glibc takes the last, so the two
/// lists of features are made into one.
fn tunables(users: &str) -> String {
    const FEATURES: &str = "glibc.cpu.hwcaps=";
    let (lists, others): (Vec<_>, Vec<_>) =
        users.split(':').filter(|entry| !entry.is_empty()).partition(|e| e.starts_with(FEATURES));
    let theirs = lists.last().map_or(String::new(), |list| list.replace(FEATURES, ","));
    let features = format!("{FEATURES}{HIDDEN_FEATURES}{theirs}");
    [others, vec![TUNABLES, &features]].concat().join(":")
}

/// Vector code peels its loops by alignment, so addresses must repeat for a trace to repeat.
/// Where that is forbidden, the trace is still right.
#[expect(unsafe_code, reason = "the setting must be made between fork and exec")]
pub fn repeat_addresses(command: &mut Command) {
    let ask = || {
        personality::get().and_then(|own| personality::set(own | Persona::ADDR_NO_RANDOMIZE)).ok();
        Ok(())
    };
    // SAFETY: the closure makes two system calls, and neither allocates nor locks.
    unsafe { command.pre_exec(ask) };
}
