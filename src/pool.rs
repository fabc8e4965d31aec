//! Running tasks on a few threads, each after those that it needs.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};

/// Applies `work` to the items side by side, and gives the results in order. After an error
/// no further item is begun, and the earliest item's error is the one returned.
pub(crate) fn try_map<T: Sync, R: Send, E: Send>(
    items: &[T],
    threads: usize,
    work: impl Fn(&T) -> Result<R, E> + Sync,
) -> Result<Vec<R>, E> {
    let (next, results) = (AtomicUsize::new(0), Mutex::new(Vec::new()));
    let take = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&index| index < items.len());
    let worker = || {
        while let Some(index) = take() {
            let result = work(&items[index]);
            if result.is_err() {
                next.store(items.len(), Ordering::Relaxed);
            }
            results.lock().unwrap_or_else(PoisonError::into_inner).push((index, result));
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..threads.min(items.len()) {
            let thread = std::thread::Builder::new().stack_size(STACK_BYTES);
            thread.spawn_scoped(scope, worker).expect("a thread can be started");
        }
    });
    let mut results = results.into_inner().unwrap_or_else(PoisonError::into_inner);
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// As much as a main thread has, since reading and analysing a trace recurse.
const STACK_BYTES: usize = 8 << 20;

type Work<'a> = Box<dyn FnOnce() + Send + 'a>;

#[derive(Clone, Copy)]
pub(crate) struct TaskId(usize);

/// Among the tasks that are ready, the one added first starts first.
#[derive(Default)]
pub(crate) struct Pool<'a> {
    waiting: Vec<(TaskId, Vec<TaskId>, Work<'a>)>,
    done: Vec<bool>,
}

impl<'a> Pool<'a> {
    pub fn add(&mut self, after: Vec<TaskId>, work: impl FnOnce() + Send + 'a) -> TaskId {
        let id = TaskId(self.done.len());
        self.done.push(false);
        self.waiting.push((id, after, Box::new(work)));
        id
    }

    fn first_ready(&self) -> Option<usize> {
        self.waiting.iter().position(|(_, after, _)| after.iter().all(|id| self.done[id.0]))
    }

    pub fn run(self, threads: usize) {
        let threads = threads.min(self.waiting.len());
        let shared = Shared { pool: Mutex::new(self), changed: Condvar::new() };
        std::thread::scope(|scope| {
            for _ in 0..threads {
                scope.spawn(|| {
                    while let Some((_done_when_dropped, work)) = shared.take() {
                        work();
                    }
                });
            }
        });
    }
}

struct Shared<'a> {
    pool: Mutex<Pool<'a>>,
    changed: Condvar,
}

impl<'a> Shared<'a> {
    fn take(&self) -> Option<(Running<'_, 'a>, Work<'a>)> {
        let blocked = |pool: &mut Pool| !pool.waiting.is_empty() && pool.first_ready().is_none();
        let mut pool = self.changed.wait_while(self.pool.lock().ok()?, blocked).ok()?;
        let ready = pool.first_ready()?;
        let (id, _, work) = pool.waiting.remove(ready);
        Some((Running { shared: self, id }, work))
    }
}

/// Marks its task done even on a panic, which would otherwise leave the other threads waiting.
struct Running<'s, 'a> {
    shared: &'s Shared<'a>,
    id: TaskId,
}

impl Drop for Running<'_, '_> {
    fn drop(&mut self) {
        self.shared.pool.lock().unwrap_or_else(PoisonError::into_inner).done[self.id.0] = true;
        self.shared.changed.notify_all();
    }
}
