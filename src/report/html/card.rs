//! All that the page says of one case.

use super::listing::{self, Listing};
use crate::counterexample::Witness;
use crate::report::citation::{abridged, adds_to, shortened};
use crate::report::refutation::{self, Finding};
use crate::report::theorem::{InWords, in_words};
use crate::report::{Outcome, Report, subject};
use crate::scripts::Job;
use crate::templates;
use serde::Serialize;

/// The JSON report has the rest.
const MOST_INPUTS: usize = 256;

#[derive(Default, Serialize)]
struct Card<'a> {
    is_proved: bool,
    warnings: &'a [String],
    /// What failed or is in doubt, and then the steps that are to blame.
    findings: Vec<Step>,
    /// Sentences: the proved ranges, an error, or hints.
    notes: Vec<String>,
    witness: Option<Input<'a>>,
    words: Option<InWords>,
    about: Vec<subject::Item>,
    certificate: Option<String>,
    listings: Vec<Listing>,
}

#[derive(Serialize)]
struct Step {
    lead: String,
    statement: String,
    remark: Option<String>,
    frames: Vec<Frame>,
}

#[derive(Serialize)]
struct Frame {
    location: String,
    source: Option<String>,
}

#[derive(Serialize)]
struct Input<'a> {
    /// The inputs that the failure depends on: in brief, and one by one.
    groups: Vec<String>,
    values: Vec<(&'a str, String)>,
    more: usize,
    path: Vec<PathStep>,
    reproduce: Option<&'a str>,
}

#[derive(Serialize)]
struct PathStep {
    skipped: usize,
    statement: String,
    location: Option<String>,
    value: Option<String>,
    is_at_fault: bool,
}

/// `job` is `None` for a case that has no trace.
pub(crate) fn card(report: &Report, job: Option<&Job>) -> String {
    let mut card = Card {
        is_proved: report.is_proved(),
        warnings: &report.warnings,
        words: job.map(in_words),
        about: report.subject.as_deref().map(subject::items).unwrap_or_default(),
        certificate: report.certificate().map(|path| path.display().to_string()),
        ..Card::default()
    };
    let mut findings = Vec::new();
    match &report.outcome {
        Outcome::Refuted(witness) => {
            findings = refutation::findings(witness);
            card.notes = refutation::hints(witness).map(Into::into).collect();
            card.witness = Some(input(witness));
        }
        Outcome::Undecided { reason, step: Some(step), .. } => {
            let remark = Some(reason.clone());
            findings.push(Finding { lead: String::new(), step: step.clone(), remark });
        }
        _ => card.notes = report.evidence(),
    }
    let blamed = findings.iter().flat_map(|finding| &finding.step.frames);
    if let Some(job) = job {
        card.listings = listing::listings(job, report.refutation(), blamed);
    }
    card.findings = findings.into_iter().map(step).collect();
    templates::render("html/card.html", &card)
}

fn step(Finding { lead, step, remark }: Finding) -> Step {
    let frames = step.frames.iter().map(|frame| Frame {
        location: shortened(&frame.location).into(),
        source: (frame.source.as_ref().filter(|_| adds_to(frame, &step)))
            .map(|source| source.text.trim_start().into()),
    });
    Step { lead, statement: abridged(&step.statement), remark, frames: frames.collect() }
}

fn input(witness: &Witness) -> Input<'_> {
    let relevant = witness.inputs.iter().filter(|(_, _, matters)| *matters);
    let values = relevant.clone().map(|(name, value, _)| (name.as_str(), value.to_string()));
    let path = witness.diagnosis.path.iter().map(|step| PathStep {
        skipped: step.skipped,
        statement: abridged(&step.statement),
        location: step.location.as_deref().map(|location| shortened(location).into()),
        value: step.value.as_ref().map(ToString::to_string),
        is_at_fault: step.is_at_fault,
    });
    Input {
        groups: refutation::inputs_by_value(witness).0,
        values: values.take(MOST_INPUTS).collect(),
        more: relevant.count().saturating_sub(MOST_INPUTS),
        path: path.collect(),
        reproduce: witness.reproduce.as_deref(),
    }
}
