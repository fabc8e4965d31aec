//! The order of work: the library and Gappa side by side, then batches of cases.

use super::coq::Rejected;
use super::gappa::Runs;
use super::library::{self, Module};
use super::store::{self, Store};
use super::theorem::Sources;
use super::{Accepted, Failure, FailureKind, Stage, Toolchain, Workshop, cache, coq, theorem};
use crate::pool::{Pool, TaskId};
use crate::scripts::{Job, cost};
use std::collections::HashMap;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// A batch saves two seconds of start-up for each case, but an interrupted one is
/// lost, so it holds about this much [`cost`] at most.
const LARGEST_BATCH: usize = 20_000_000;

type Slot<T> = OnceLock<Result<T, Failure>>;

/// The result of a task that the pool has already run.
fn done<T>(slot: &Slot<T>) -> Result<&T, Failure> {
    slot.get().expect("a task runs after those it needs").as_ref().map_err(Failure::clone)
}

/// A job that is not in the cache, and what its tasks have produced.
struct Pending<'a> {
    index: usize,
    job: &'a Job,
    key: String,
    /// With Gappa's time.
    sources: Slot<(Sources, Duration)>,
    parts: Vec<Slot<Duration>>,
}

/// A job for which only Coq's last check remains.
struct Ready<'a> {
    case: &'a Pending<'a>,
    sources: &'a Sources,
    time_so_far: Duration,
}

struct Schedule<'a> {
    toolchain: &'a Toolchain,
    workshop: &'a Workshop<'a>,
    store: &'a Store,
    modules: Vec<(&'static Module, Slot<()>)>,
    gappa: Runs<'a>,
    batches_run: AtomicUsize,
    report: &'a (dyn Fn(usize, Result<Accepted, Failure>) + Sync),
}

/// Has Coq check each job's theorem, and calls `report` once with its index and result.
pub(crate) fn certify(
    jobs: &[&Job],
    toolchain: &Toolchain,
    workshop: &Workshop,
    store: &Store,
    threads: usize,
    report: &(dyn Fn(usize, Result<Accepted, Failure>) + Sync),
) {
    let mut pending = Vec::new();
    for (index, &job) in jobs.iter().enumerate() {
        let (start, key) = (Instant::now(), store::key(job, toolchain));
        if store::has_proof(store.root(), job, &key) {
            report(index, Ok(Accepted { time: start.elapsed(), cached: true }));
            continue;
        }
        let parts = theorem::parts(job).iter().map(|_| Slot::new()).collect();
        pending.push(Pending { index, job, key, sources: Slot::new(), parts });
    }
    let modules = library::closure(pending.iter().flat_map(Pending::modules));
    let modules = modules.into_iter().map(|module| (module, Slot::new())).collect();
    let gappa = Runs::plan(pending.iter().map(|case| case.job).collect());
    let batches_run = AtomicUsize::new(0);
    let schedule = Schedule { toolchain, workshop, store, modules, gappa, batches_run, report };
    schedule.tasks(&pending, threads).run(threads);
    if !pending.is_empty() {
        store.sweep_pieces();
    }
}

impl Pending<'_> {
    fn modules(&self) -> impl Iterator<Item = &'static str> {
        theorem::modules(self.job).into_iter().chain(theorem::part_imports(self.job))
    }

    fn ready(&self) -> Result<Ready<'_>, Failure> {
        let (sources, gappa) = done(&self.sources)?;
        let parts = self.parts.iter().map(|slot| done(slot).copied());
        let time_so_far = *gappa + parts.sum::<Result<Duration, _>>()?;
        Ok(Ready { case: self, sources, time_so_far })
    }
}

impl Schedule<'_> {
    fn tasks<'a>(&'a self, pending: &'a [Pending], threads: usize) -> Pool<'a> {
        let mut pool = Pool::default();
        let mut compiled: HashMap<&str, TaskId> = HashMap::new();
        for (module, slot) in &self.modules {
            let after = module.imports().map(|name| compiled[name]).collect();
            let task = self.counted(Stage::Library, move || _ = slot.set(self.compile(module)));
            compiled.insert(module.name, pool.add(after, task));
        }
        let prove = |run| move || self.gappa.perform(run, self.toolchain, self.workshop);
        let proved: Vec<_> = (0..self.gappa.count())
            .map(|run| pool.add(vec![], self.counted(Stage::Gappa, prove(run))))
            .collect();
        let mut needs: Vec<Vec<TaskId>> = Vec::new();
        for (place, case) in pending.iter().enumerate() {
            let scripts = self.gappa.of_job[place].iter().map(|&run| proved[run]).collect();
            let assembled =
                pool.add(scripts, move || _ = case.sources.set(self.assemble(case, place)));
            let mut after: Vec<_> =
                case.modules().map(|name| compiled[name]).chain([assembled]).collect();
            for (part, slot) in case.parts.iter().enumerate() {
                let imports = theorem::part_imports(case.job).into_iter();
                let ready = imports.map(|name| compiled[name]).chain([assembled]).collect();
                let compile = move || _ = slot.set(self.compile_part(case, part));
                after.push(pool.add(ready, self.counted(Stage::Coq, compile)));
            }
            needs.push(after);
        }
        let groups = cost::groups(pending.iter().map(|case| Some(case.job)));
        let total: usize = groups.iter().map(|group| group.cost).sum();
        for members in cost::split(groups, total.div_ceil(LARGEST_BATCH).next_multiple_of(threads))
        {
            let after = members.iter().flat_map(|&member| needs[member].clone()).collect();
            pool.add(after, move || self.batch(members.iter().map(|&member| &pending[member])));
        }
        pool
    }

    /// The same task, as one that the observer is told of.
    fn counted(&self, stage: Stage, task: impl FnOnce() + Send) -> impl FnOnce() + Send {
        self.workshop.observer.planned(stage, 1);
        move || {
            task();
            self.workshop.observer.completed(stage);
        }
    }

    fn have(&self, names: impl IntoIterator<Item = &'static str>) -> Result<(), Failure> {
        let names: Vec<_> = names.into_iter().collect();
        let mut wanted = self.modules.iter().filter(|(module, _)| names.contains(&module.name));
        wanted.try_for_each(|(_, slot)| done(slot).copied())
    }

    fn compile(&self, module: &Module) -> Result<(), Failure> {
        self.have(module.imports())?;
        cache::provide(module, self.toolchain, self.workshop)
    }

    fn assemble(&self, case: &Pending, place: usize) -> Result<(Sources, Duration), Failure> {
        let (certificates, time) = self.gappa.certificates(place)?;
        Ok((theorem::sources(case.job, &certificates), time))
    }

    fn compile_part(&self, case: &Pending, index: usize) -> Result<Duration, Failure> {
        let (part, start) = (&done(&case.sources)?.0.files[index], Instant::now());
        self.have(theorem::part_imports(case.job))?;
        coq::compile_part(&case.job.case, part, self.toolchain, self.workshop)?;
        Ok(start.elapsed())
    }

    fn batch<'a>(&self, cases: impl Iterator<Item = &'a Pending<'a>>) {
        let mut ready = Vec::new();
        for case in cases {
            match case.ready().and_then(|ready| self.have(case.modules()).map(|()| ready)) {
                Ok(case) => ready.push(case),
                Err(failure) => (self.report)(case.index, Err(failure)),
            }
        }
        if !ready.is_empty() {
            self.check(&ready);
        }
    }

    /// Splits a batch that fails until the failure belongs to one case.
    fn check(&self, cases: &[Ready]) {
        let name = format!("Batch{}", self.batches_run.fetch_add(1, Ordering::Relaxed) + 1);
        let members: Vec<_> = cases.iter().map(|ready| (ready.case.job, ready.sources)).collect();
        match coq::check(&name, &members, self.toolchain, self.workshop) {
            Ok(times) => {
                for (Ready { case, sources, time_so_far }, time) in cases.iter().zip(times) {
                    let kept = self.store.keep_proof(&case.job.case, sources, &case.key);
                    let accepted = Accepted { time: *time_so_far + time, cached: false };
                    (self.report)(case.index, kept.map(|()| accepted).map_err(Failure::from));
                }
            }
            Err(Rejected { failure, .. })
                if cases.len() == 1 || failure.kind == FailureKind::Interrupted =>
            {
                cases
                    .iter()
                    .for_each(|ready| (self.report)(ready.case.index, Err(failure.clone())));
            }
            Err(rejected) => split(cases, &rejected).into_iter().for_each(|part| self.check(part)),
        }
    }
}

/// The smaller batches to try after one has failed.
fn split<'a, T>(cases: &'a [T], rejected: &Rejected) -> Vec<&'a [T]> {
    match (rejected.within, rejected.failure.kind) {
        // A limit may have been spent by the cases before it, so it gets a run of its own.
        (Some(index), _) => [&cases[..index], &cases[index + 1..], &cases[index..=index]]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect(),
        // Each halving would wait for the limit again.
        (None, FailureKind::Timeout | FailureKind::Memory) => cases.chunks(1).collect(),
        (None, _) => cases.chunks(cases.len().div_ceil(2)).collect(),
    }
}
