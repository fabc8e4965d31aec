//! Keeping the recorder and its program on one core. They take turns, and waking another core
//! for each turn costs more than the turn.

use nix::sched::{self, CpuSet};
use nix::unistd::Pid;
use std::sync::Mutex;

/// The cores on which this process is recording.
static BUSY: Mutex<Vec<usize>> = Mutex::new(Vec::new());

/// When it is dropped, the program may use the cores that it had before.
pub struct Core {
    number: usize,
    pid: Pid,
    had: CpuSet,
}

/// Pins the calling thread and `pid` to a core, if one is free of other recordings.
pub fn share_with(pid: Pid) -> Option<Core> {
    let this_thread = Pid::from_raw(0);
    let allowed = sched::sched_getaffinity(this_thread).ok()?;
    let had = sched::sched_getaffinity(pid).ok()?;
    let core = {
        let mut busy = BUSY.lock().ok()?;
        let mut cores = sched::sched_getcpu().into_iter().chain(0..CpuSet::count());
        let core = cores.find(|&core| allowed.is_set(core) == Ok(true) && !busy.contains(&core))?;
        busy.push(core);
        Core { number: core, pid, had }
    };
    let mut alone = CpuSet::new();
    alone.set(core.number).ok()?;
    [pid, this_thread].into_iter().try_for_each(|id| sched::sched_setaffinity(id, &alone)).ok()?;
    Some(core)
}

impl Drop for Core {
    fn drop(&mut self) {
        sched::sched_setaffinity(self.pid, &self.had).ok();
        if let Ok(mut busy) = BUSY.lock() {
            busy.retain(|&core| core != self.number);
        }
    }
}
