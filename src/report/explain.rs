//! One case at length, for a reader who does not know Coq.

use super::details::located;
use super::table::{aligned, counted, power_of_two};
use crate::case::Case;
use crate::certificates::{self, store, theorem};
use crate::numbers::{IBig, bit_length};
use crate::obligations::Plan;
use crate::scripts::{Job, folder};
use crate::trace::{Id, Statement, Trace};
use std::path::Path;

const CHART_ROWS: usize = 12;
const CHART_WIDTH: usize = 40;

/// `is_certified` says whether `coq_dir` holds a current proof of the case.
pub(crate) fn explain(job: &Job, out: &Path, coq_dir: &Path, is_certified: bool) -> String {
    let Job { case, plan, .. } = job;
    let status = match (plan.is_proof(), is_certified) {
        (true, true) => "Coq has accepted this theorem.",
        (true, false) => "It is not checked yet, or has changed since: run `obligen check`.",
        (false, _) => "The ranges do not prove it. `obligen check` looks for a failing input.",
    };
    let mut sections = vec![
        (format!("{}. {status}", case.name), String::new()),
        ("In words".into(), in_words(case, plan)),
        ("In Coq".into(), certificates::statement(case, plan)),
    ];
    let growth = plan.growth(case);
    if let Some((trace, (tightest, magnitude))) =
        case.trace().zip(growth.iter().rev().max_by_key(|(_, m)| m))
    {
        let limit = case.format.limit();
        let title =
            format!("Magnitudes, in bits, toward the limit of 2^{}", case.format.precision());
        sections.push((title, chart(trace, &growth)));
        let step = located(&trace.quote(*tightest), trace.location(*tightest).as_deref());
        sections.push((
            "Tightest operation".into(),
            format!("{step}\nis bounded by {magnitude}; the limit is {limit}"),
        ));
    }
    sections.push(("Files".into(), files(job, out, coq_dir, is_certified)));
    let section = |(title, body): &(String, String)| {
        body.lines().fold(format!("{title}\n"), |text, line| text + "  " + line + "\n")
    };
    sections.iter().map(section).collect::<Vec<_>>().join("\n")
}

fn in_words(case: &Case, plan: &Plan) -> String {
    let format = case.format;
    let Some(trace) = case.trace() else {
        return case.theorem().map(|theorem| theorem.in_words).unwrap_or_default();
    };
    let is_assertion = |(_, s): &(Id, &Statement)| matches!(s, Statement::Assert(_));
    let claim = match certificates::is_exact(trace, plan) {
        true => {
            "in any rounding mode, no operation rounds or overflows,\n\
                     and the floating-point result is the integer result."
        }
        false => {
            "with rounding to nearest even and a fused FMA,\n\
                     nothing overflows, and no step rounds unless it is marked `~=`."
        }
    };
    let assertions = match trace.statements().filter(is_assertion).count() {
        0 => String::new(),
        count => format!("\nEvery assertion holds ({count} in all)."),
    };
    format!(
        "The trace has {} and {}, in {format}. For all integer inputs\n\
                 in their ranges, {claim}{assertions}",
        counted(trace.inputs().count(), "input"),
        counted(trace.operations(), "operation")
    )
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
