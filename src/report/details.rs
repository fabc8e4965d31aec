//! A report in words.

use super::citation::{called_from, located};
use super::{Outcome, Report, refutation, subject};
use crate::counterexample::Miss;
use crate::error::printable;
use std::fmt;

/// How many ranges a person is shown. The JSON has all.
const MOST_SHOWN: usize = 6;

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.verdict())?;
        self.details().iter().try_for_each(|line| write!(f, "\n  {line}"))
    }
}

impl Report {
    /// Adds to an undecided report what the search learnt without finding a witness.
    pub(crate) fn noting(mut self, miss: Miss) -> Self {
        let Outcome::Undecided { reason, .. } = &mut self.outcome else { return self };
        if let Some(count) = miss.tried_all {
            *reason += &format!(
                ", and all {count} were tried: the trace is right on every input, but has no proof"
            );
        }
        if miss.rejected > 0 {
            *reason += &format!(
                "; the trace fails on some inputs, but the program broke no claim on the {} \
                 that it was given",
                miss.rejected
            );
        }
        self
    }

    /// What there is to say beyond the verdict, a line at a time.
    pub(crate) fn details(&self) -> Vec<String> {
        let about = self.subject.as_deref().filter(|_| self.is_proved()).map(subject::in_brief);
        let warnings = self.warnings.iter().map(|warning| format!("warning: {warning}"));
        let texts = self.evidence().into_iter().chain(about).chain(warnings);
        texts.flat_map(|text| text.lines().map(printable).collect::<Vec<_>>()).collect()
    }

    /// What the verdict rests on.
    pub(super) fn evidence(&self) -> Vec<String> {
        let log_line = |log: &Option<std::path::PathBuf>| {
            log.as_ref().map(|path| format!("the prover's log is {}", path.display()))
        };
        match &self.outcome {
            Outcome::Proved { ranges, .. } if ranges.len() > MOST_SHOWN => {
                let widest = ranges.iter().max_by_key(|proved| proved.range.magnitude());
                widest
                    .iter()
                    .map(|widest| format!("the widest of {} ranges: {widest}", ranges.len()))
                    .collect()
            }
            Outcome::Proved { ranges, .. } => ranges.iter().map(ToString::to_string).collect(),
            Outcome::Refuted(witness) => refutation::lines(witness),
            Outcome::Undecided { reason, step, log, .. } => {
                let place = step.iter().map(|step| located(&step.statement, step.location()));
                let calls = step.iter().flat_map(called_from);
                place.chain([reason.clone()]).chain(calls).chain(log_line(log)).collect()
            }
            Outcome::Error { message, log, .. } => {
                [message.clone()].into_iter().chain(log_line(log)).collect()
            }
        }
    }
}
