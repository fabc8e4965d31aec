//! Holding obligen's own work to `--timeout`, `--memory` and Ctrl-C.
//!
//! Work that may run long is started by [`within`], and calls [`poll`] in its loops. Once a limit
//! is passed, `poll` unwinds the stack back to `within`, so no function in between needs to
//! return an error. Such work must therefore hold no lock while it polls.

use crate::interrupt;
use crate::process::{Limits, Stop, resident_kib};
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

/// A poll costs a few nanoseconds, as only one in so many looks at the clock.
const POLLS_PER_LOOK: u32 = 256;
const TIME_BETWEEN_WEIGHINGS: Duration = Duration::from_millis(20);

#[derive(Clone, Copy)]
struct Budget {
    limits: Limits,
    started: Instant,
    /// What obligen held when the work began.
    baseline_kib: u64,
    last_weighed: Instant,
}

thread_local! {
    static BUDGET: Cell<Option<Budget>> = const { Cell::new(None) };
    static POLLS: Cell<u32> = const { Cell::new(0) };
}

/// How many threads are at such work. They share one heap, so each is charged an equal part.
static WORKERS: AtomicU64 = AtomicU64::new(0);

/// Does `work` on this thread, unless it passes a limit. Its time counts from `started`.
pub(crate) fn within<T>(
    limits: Limits,
    started: Instant,
    work: impl FnOnce() -> T,
) -> Result<T, Stop> {
    let (baseline_kib, last_weighed) = (resident_kib("self"), Instant::now());
    let outer = BUDGET.replace(Some(Budget { limits, started, baseline_kib, last_weighed }));
    WORKERS.fetch_add(1, Ordering::Relaxed);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    WORKERS.fetch_sub(1, Ordering::Relaxed);
    BUDGET.set(outer);
    outcome.map_err(|cause| *cause.downcast().unwrap_or_else(|other| panic::resume_unwind(other)))
}

/// Abandons the work if it has passed a limit. Outside [`within`] it does nothing.
#[inline]
pub(crate) fn poll() {
    let count = POLLS.get().wrapping_add(1);
    POLLS.set(count);
    if count.is_multiple_of(POLLS_PER_LOOK)
        && let Some(stop) = passed_limit()
    {
        // Unlike a panic, this prints nothing.
        panic::resume_unwind(Box::new(stop));
    }
}

#[cold]
fn passed_limit() -> Option<Stop> {
    let (budget, now) = (BUDGET.get()?, Instant::now());
    let Limits { time, memory_mib } = budget.limits;
    if interrupt::requested() {
        return Some(Stop::Interrupted);
    } else if now - budget.started > time {
        return Some(Stop::Time(time));
    } else if now - budget.last_weighed < TIME_BETWEEN_WEIGHINGS {
        return None;
    }
    BUDGET.set(Some(Budget { last_weighed: now, ..budget }));
    let grown_mib = resident_kib("self").saturating_sub(budget.baseline_kib) >> 10;
    (grown_mib / WORKERS.load(Ordering::Relaxed) > memory_mib).then_some(Stop::Memory(memory_mib))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_that_passes_a_limit_is_abandoned_and_other_work_is_not() {
        let brief = Limits { time: Duration::from_millis(10), ..Limits::default() };
        let endless = || std::iter::repeat_with(poll).count();
        assert!(matches!(within(brief, Instant::now(), endless), Err(Stop::Time(_))));

        #[cfg(target_os = "linux")]
        {
            let small = Limits { memory_mib: 8, ..Limits::default() };
            let hoard = || (0..1 << 20).map(|_| (poll(), vec![1_u8; 4096])).collect::<Vec<_>>();
            assert!(matches!(within(small, Instant::now(), hoard), Err(Stop::Memory(8))));
        }

        let short = || (0..10_000).inspect(|_| poll()).count();
        assert_eq!(within(Limits::default(), Instant::now(), short).unwrap(), 10_000);
        assert_eq!(short(), 10_000);
    }
}
