//! Running Coq: on one file, or on a batch of cases that it then audits.

use super::theorem::Sources;
use super::{Failure, Toolchain, Transcript, Workshop, layout, lemmas, theorem, vet};
use crate::case::Case;
use crate::files::{self, TextFile};
use crate::scripts::Job;
use crate::templates::render;
use serde_json::json;
use std::cell::Cell;
use std::collections::BTreeSet;
use std::time::{Duration, Instant};

fn run(file: &str, toolchain: &Toolchain, workshop: &Workshop, meanwhile: &dyn Fn()) -> Transcript {
    let paths = ["-Q", layout::LIBRARY, "Obligen", "-Q", layout::CASES, "Cases"];
    workshop.run_watching(
        &toolchain.coq,
        &[&["-q", "-noglob"], &paths[..], &[file]].concat(),
        meanwhile,
    )
}

pub(super) fn compile(
    file: &str,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<(), Failure> {
    run(file, toolchain, workshop, &|| ()).success("coqc", &format!("rejected {file}")).map(drop)
}

/// Compiles one of a case's parts, through a stub that loads it.
pub(super) fn compile_part(
    case: &Case,
    part: &TextFile,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<(), Failure> {
    let [stub, text] = ["", "Text_of_"]
        .map(|prefix| format!("{}/{prefix}{}", layout::case_folder(case), part.name));
    files::write(&workshop.folder.join(&text), &part.text)?;
    files::write(&workshop.folder.join(&stub), load(&text))?;
    compile(&stub, toolchain, workshop)
}

/// Coq runs many short sentences a quarter faster from a file that it loads.
fn load(file: &str) -> String {
    render("coq/load.v", &json!({ "file": file }))
}

/// A batch that failed.
pub(super) struct Rejected {
    pub failure: Failure,
    /// The index of the case that Coq was in the middle of, if any.
    pub within: Option<usize>,
}

impl<E: Into<Failure>> From<E> for Rejected {
    fn from(cause: E) -> Self {
        Self { failure: cause.into(), within: None }
    }
}

/// Checks the cases' theorems, and the axioms that they rest on. Returns the time
/// of each. One bad case fails them all.
pub(super) fn check(
    name: &str,
    cases: &[(&Job, &Sources)],
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<Vec<Duration>, Rejected> {
    let jobs: Vec<_> = cases.iter().map(|(job, _)| *job).collect();
    let bodies: Vec<_> =
        jobs.iter().map(|job| layout::case_folder(&job.case) + "/Body.v").collect();
    for (body, (_, sources)) in bodies.iter().zip(cases) {
        files::write(&workshop.folder.join(body), &sources.body)?;
    }
    let sources = || cases.iter().map(|(_, sources)| sources);
    let (lemmas, pieces) = (sources().flat_map(|s| &s.lemmas), sources().flat_map(|s| &s.pieces));
    let certificates = lemmas::text(lemmas, pieces, true);
    files::write(&workshop.folder.join(format!("{name}_certificates.v")), certificates)?;
    let batch = json!({
        "name": name,
        "modules": jobs.iter().flat_map(|job| theorem::modules(job)).collect::<BTreeSet<_>>(),
        "parts": jobs.iter().flat_map(|job| theorem::part_modules(job)).collect::<Vec<_>>(),
        "certificates": load(&format!("{name}_certificates.v")),
        "bodies": bodies,
    });
    files::write(&workshop.folder.join(format!("{name}.v")), render("coq/batch.v", &batch))?;
    let (start, reached) = (Instant::now(), Cell::new(0));
    let timing = |index: usize| workshop.folder.join(format!("{name}_{index}.out"));
    let run = run(&format!("{name}.v"), toolchain, workshop, &|| {
        while let Some(job) = jobs.get(reached.get()).filter(|_| timing(reached.get()).exists()) {
            workshop.observer.reached(&job.case.name);
            reached.set(reached.get() + 1);
        }
    });
    let read = |path| std::fs::read_to_string(path).unwrap_or_default();
    let time = |index| read(timing(index)).lines().find_map(seconds_of);
    run.success("coqc", "rejected the theorem").map_err(|failure| {
        let last_begun = (0..jobs.len()).rfind(|&index| timing(index).exists());
        Rejected { failure, within: last_begun.filter(|&index| time(index).is_none()) }
    })?;
    let audit = read(workshop.folder.join(format!("{name}.out")));
    vet::assumptions(&audit).map_err(|fault| run.failure(fault))?;

    let times: Vec<_> = (0..jobs.len()).map(|index| time(index).unwrap_or_default()).collect();
    // What the batch has in common is mostly certificates, so it is shared out by their number.
    let scripts: usize = jobs.iter().map(|job| job.scripts.len() + 1).sum();
    let unit = start.elapsed().saturating_sub(times.iter().sum()) / scripts as u32;
    let share = |job: &Job| unit * (job.scripts.len() + 1) as u32;
    Ok(times.into_iter().zip(jobs).map(|(own, job)| own + share(job)).collect())
}

/// Reads a line that Coq's `Time` prints.
fn seconds_of(line: &str) -> Option<Duration> {
    let (seconds, _) = line.strip_prefix("Finished transaction in ")?.split_once(' ')?;
    Duration::try_from_secs_f64(seconds.parse().ok()?).ok()
}
