//! The order of work: the library and Gappa side by side, then batches of cases.

use super::coq::Rejected;
use super::library::{self, Module};
use super::store::{self, Store};
use super::theorem::Sources;
use super::{Accepted, Failure, FailureKind, Toolchain, Workshop, cache, coq, gappa, theorem};
use crate::pool::{Pool, TaskId};
use crate::scripts::{Job, split_by_cost};
use std::collections::HashMap;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

/// A batch saves a second of start-up for each case, but an interrupted one is
/// lost, so it holds no more than this much [`Job::cost`].
const LARGEST_BATCH: usize = 8_000_000;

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
    certificates: Vec<Slot<(String, Duration)>>,
    sources: Slot<Sources>,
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
        let certificates = job.scripts.iter().map(|_| Slot::new()).collect();
        let parts = theorem::parts(job).iter().map(|_| Slot::new()).collect();
        pending.push(Pending { index, job, key, certificates, sources: Slot::new(), parts });
    }
    let modules = library::closure(pending.iter().flat_map(Pending::modules));
    let modules = modules.into_iter().map(|module| (module, Slot::new())).collect();
    let batches_run = AtomicUsize::new(0);
    let schedule = Schedule { toolchain, workshop, store, modules, batches_run, report };
    schedule.tasks(&pending, threads).run(threads);
}

impl Pending<'_> {
    fn modules(&self) -> impl Iterator<Item = &'static str> {
        theorem::modules(self.job).into_iter().chain(theorem::part_imports(self.job))
    }

    fn ready(&self) -> Result<Ready<'_>, Failure> {
        let sources = done(&self.sources)?;
        let gappa = self.certificates.iter().map(|slot| done(slot).map(|(_, time)| *time));
        let parts = self.parts.iter().map(|slot| done(slot).copied());
        Ok(Ready { case: self, sources, time_so_far: gappa.chain(parts).sum::<Result<_, _>>()? })
    }
}

impl Schedule<'_> {
    fn tasks<'a>(&'a self, pending: &'a [Pending], threads: usize) -> Pool<'a> {
        let mut pool = Pool::default();
        let mut compiled: HashMap<&str, TaskId> = HashMap::new();
        for (module, slot) in &self.modules {
            let after = module.imports().map(|name| compiled[name]).collect();
            compiled
                .insert(module.name, pool.add(after, move || _ = slot.set(self.compile(module))));
        }
        let mut needs: Vec<Vec<TaskId>> = Vec::new();
        for case in pending {
            let scripts = case.certificates.iter().enumerate();
            let scripts = scripts
                .map(|(i, slot)| pool.add(vec![], move || _ = slot.set(self.gappa(case, i))));
            let scripts = scripts.collect();
            let assembled = pool.add(scripts, move || _ = case.sources.set(Self::assemble(case)));
            let mut after: Vec<_> =
                case.modules().map(|name| compiled[name]).chain([assembled]).collect();
            for (part, slot) in case.parts.iter().enumerate() {
                let ready = theorem::part_imports(case.job)
                    .into_iter()
                    .map(|name| compiled[name])
                    .chain([assembled]);
                after.push(
                    pool.add(ready.collect(), move || _ = slot.set(self.compile_part(case, part))),
                );
            }
            needs.push(after);
        }
        let costs: Vec<_> = pending.iter().map(|case| case.job.cost()).collect();
        let count = costs.iter().sum::<usize>().div_ceil(LARGEST_BATCH).next_multiple_of(threads);
        for members in split_by_cost(&costs, count) {
            let after = members.iter().flat_map(|&member| needs[member].clone()).collect();
            pool.add(after, move || self.batch(members.iter().map(|&member| &pending[member])));
        }
        pool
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

    fn gappa(&self, case: &Pending, index: usize) -> Result<(String, Duration), Failure> {
        // After one script fails, the case's others would only spend their time limits.
        if let Some(Err(failure)) =
            case.certificates.iter().find_map(|s| s.get().filter(|r| r.is_err()))
        {
            return Err(failure.clone());
        }
        let start = Instant::now();
        Ok((gappa::prove(case.job, index, self.toolchain, self.workshop)?, start.elapsed()))
    }

    fn assemble(case: &Pending) -> Result<Sources, Failure> {
        let certificates = case.certificates.iter().map(|slot| Ok(done(slot)?.0.clone()));
        Ok(theorem::sources(case.job, &certificates.collect::<Result<Vec<_>, Failure>>()?))
    }

    fn compile_part(&self, case: &Pending, index: usize) -> Result<Duration, Failure> {
        let (part, start) = (&done(&case.sources)?.files[index], Instant::now());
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
                    let kept = self.store.keep_proof(&case.job.case, &sources.files, &case.key);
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
