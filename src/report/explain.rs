//! One case at length, for a reader who does not know Coq.

use super::citation::{abridged, called_from, located, shortened};
use super::table::{aligned, counted, power_of_two};
use super::theorem::{InWords, in_words};
use super::{Outcome, Report, magnitudes, subject};
use crate::case::Source;
use crate::certificates::{self, store, theorem};
use crate::counterexample::Witness;
use crate::error::printable;
use crate::numbers::{IBig, bit_length};
use crate::scripts::{Job, folder};
use crate::trace::origin::Sources;
use crate::trace::{Id, Trace};
use std::path::Path;

const CHART_ROWS: usize = 12;
const CHART_WIDTH: usize = 40;

/// How far a case has come.
pub(crate) enum Standing {
    /// The certificates folder holds a current proof.
    Certified,
    /// The analysis expects a proof.
    Unchecked,
    /// It does not, and this is what the search for a failing input gave.
    Searched(Box<Report>),
}

pub(crate) fn explain(job: &Job, out: &Path, coq_dir: &Path, standing: &Standing) -> String {
    let Job { case, plan, .. } = job;
    let mut sections = vec![(format!("{}. {}", case.name, status(job, standing)), String::new())];
    let mut witness = None;
    if let Standing::Searched(report) = standing {
        witness = report.refutation();
        let title = if witness.is_some() { "What fails" } else { "What is in doubt" };
        sections.push((title.into(), report.evidence().join("\n")));
        sections.extend(witness.map(|witness| ("The path to the failure".into(), path(witness))));
    }
    sections.extend(about(job));
    let InWords { claim, inputs, assertions } = in_words(job);
    let listed = inputs.iter().chain(&assertions).map(|line| format!("\n  {line}"));
    sections.push(("In words".into(), claim + &listed.collect::<String>()));
    sections.push(("In Coq".into(), certificates::statement(case, plan)));
    let growth = magnitudes::growth(job, witness);
    if let Some((trace, (tightest, magnitude))) =
        case.trace().zip(growth.iter().rev().max_by_key(|(_, m)| m))
    {
        let limit = case.format.limit();
        let title =
            format!("Magnitudes, in bits, toward the limit of 2^{}", case.format.precision());
        sections.push((title, chart(trace, &growth)));
        let step = Sources::new(trace).cite(*tightest);
        let bound = format!("is bounded by {magnitude}; the limit is {limit}");
        let lines = [vec![located(&step.statement, step.location()), bound], called_from(&step)];
        sections.push(("Tightest operation".into(), lines.concat().join("\n")));
    }
    let is_certified = matches!(standing, Standing::Certified);
    sections.push(("Files".into(), files(job, out, coq_dir, is_certified)));
    let section = |(title, body): &(String, String)| {
        body.lines().fold(format!("{title}\n"), |text, line| text + "  " + line + "\n")
    };
    printable(&sections.iter().map(section).collect::<Vec<_>>().join("\n"))
}

fn status(job: &Job, standing: &Standing) -> String {
    let report = match standing {
        Standing::Certified => return "Coq has accepted this theorem.".into(),
        Standing::Unchecked => {
            return "It is not checked yet, or has changed since: run `obligen check`.".into();
        }
        Standing::Searched(report) => report,
    };
    match (&report.outcome, &job.case.source) {
        (Outcome::Refuted(_), Some(Source::Recorded(program))) => format!(
            "The ranges do not prove it, and its trace is refuted.\n\
             To see the program itself fail, run `obligen prove -- {}`.",
            program.command
        ),
        _ => format!("The ranges do not prove it: it is {}.", report.verdict()),
    }
}

/// The sections on a recorded program.
fn about(job: &Job) -> Vec<(String, String)> {
    let Some(about) = subject::of(&job.case) else { return Vec::new() };
    let mut rows = Vec::new();
    for subject::Item { label, text, sha256 } in subject::items(about) {
        rows.push(vec![label.into(), text]);
        rows.extend(sha256.map(|digest| vec![String::new(), format!("SHA-256 {digest}")]));
    }
    let warnings = Some(about.warnings.join("\n")).filter(|text| !text.is_empty());
    let warnings = warnings.map(|text| ("Warnings".into(), text));
    [("What it is about".into(), aligned(&rows, &[0, 1]))].into_iter().chain(warnings).collect()
}

/// A line for each step, with its value below. `>` marks the one at fault.
fn path(witness: &Witness) -> String {
    let mut lines = Vec::new();
    for step in &witness.diagnosis.path {
        lines
            .extend((step.skipped > 0).then(|| format!("  ... {}", counted(step.skipped, "step"))));
        let place = step.location.as_deref().map(|place| format!("  # {}", shortened(place)));
        let mark = if step.is_at_fault { '>' } else { ' ' };
        lines.push(format!("{mark} {}{}", abridged(&step.statement), place.unwrap_or_default()));
        lines.extend(step.value.iter().map(|value| format!("      = {value}")));
    }
    lines.join("\n")
}

/// One bar for each stretch of the trace, as long as its largest value has bits.
fn chart(trace: &Trace, growth: &[(Id, IBig)]) -> String {
    let format = trace.format();
    let row = |stretch: &[(Id, IBig)]| {
        let (id, largest) = stretch.iter().max_by_key(|(_, magnitude)| magnitude)?;
        let filled =
            (bit_length(largest) * CHART_WIDTH / format.precision() as usize).min(CHART_WIDTH);
        let end = if *largest > format.limit() { '>' } else { '|' };
        let bar = format!("{}{}{end}", "#".repeat(filled), ".".repeat(CHART_WIDTH - filled));
        Some(vec![trace.name(*id).to_owned(), bar, power_of_two(largest, format)])
    };
    aligned(
        &growth.chunks(growth.len().div_ceil(CHART_ROWS)).filter_map(row).collect::<Vec<_>>(),
        &[0, 2],
    )
}

fn files(job: &Job, out: &Path, coq_dir: &Path, is_certified: bool) -> String {
    let scripts = out.join(job.case.id());
    let mut files = Vec::new();
    if scripts.join(folder::TRACE).exists() {
        files.push((scripts.join(folder::TRACE), "the trace"));
    }
    // A folder from another release holds other scripts than those that `check` derives.
    let paths: Vec<_> = job.scripts.iter().map(|script| scripts.join(&script.file.name)).collect();
    match paths.len() <= 8 && paths.iter().all(|path| path.exists()) {
        true => files.extend(paths.into_iter().map(|path| (path, "a Gappa script"))),
        false => files.push((scripts.join("*.g"), "the Gappa scripts")),
    }
    if is_certified {
        let spec = format!("{}/{}.v", store::LIBRARY, theorem::specification(&job.case));
        files.push((
            coq_dir.join(store::theorem_file(&job.case)),
            "the certificates and the theorem",
        ));
        files.push((coq_dir.join(spec), "what the theorem means"));
    }
    let rows: Vec<_> =
        files.iter().map(|(path, what)| vec![path.display().to_string(), (*what).into()]).collect();
    aligned(&rows, &[0, 1])
}
