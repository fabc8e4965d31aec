//! What became of a case, as a value and in every form that it is shown in.

mod citation;
mod details;
mod doubt;
#[cfg(feature = "cli")]
pub(crate) mod explain;
#[cfg(feature = "cli")]
pub(crate) mod html;
pub(crate) mod json;
#[cfg(feature = "cli")]
pub(crate) mod junit;
mod magnitudes;
mod proved_range;
mod refutation;
mod subject;
#[cfg(feature = "cli")]
pub(crate) mod table;
#[cfg(feature = "cli")]
mod theorem;

use crate::case::{Builtin, Subject};
use crate::certificates::{Accepted, Failure, FailureKind};
use crate::counterexample::Witness;
use crate::numbers::{Format, IBig, Range};
use crate::scripts::{Expected, Job};
use crate::trace::Id;
use crate::trace::origin::{Citation, Sources};
use proved_range::ProvedRange;
use std::fmt;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// The answer for one case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Coq accepted the case's theorem, with no axiom beyond those of its real numbers.
    Proved,
    /// An input was found, and replayed, on which a step rounds or an assertion fails.
    Refuted,
    /// Neither a proof nor a failing input was found.
    Undecided,
    /// A prover is missing, crashed, hit a limit, or gave a proof that was rejected.
    Error,
    /// The analysis expects a proof, but no prover ran. Only `obligen scan` gives this.
    Unchecked,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Proved => "proved",
            Self::Refuted => "refuted",
            Self::Undecided => "undecided",
            Self::Error => "error",
            Self::Unchecked => "unchecked",
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Proved { cached: bool, certificate: Option<PathBuf>, ranges: Vec<ProvedRange> },
    Refuted(Witness),
    Undecided { reason: String, step: Option<Step>, range: Option<Range>, log: Option<PathBuf> },
    Error { kind: FailureKind, message: String, log: Option<PathBuf> },
}

/// A statement of the trace, and where it comes from.
pub(crate) type Step = Citation;

impl Step {
    fn of(job: &Job, id: Id) -> Option<Self> {
        Some(Sources::new(job.case.trace()?).cite(id))
    }
}

/// A verdict with its evidence. It displays as a few lines for a person, so it
/// makes a good message for an `assert!`.
#[derive(Clone, Debug)]
#[must_use = "a report may say that the kernel is wrong"]
pub struct Report {
    name: String,
    format: Option<Format>,
    builtin: Option<Builtin>,
    /// The size and the modulus.
    pub(crate) parameters: (Option<u128>, Option<u128>),
    /// Undecided only because no prover ran.
    is_unchecked: bool,
    operations: Option<u128>,
    largest: Option<IBig>,
    pub(crate) outcome: Outcome,
    time: Duration,
    /// The verdict that a suite asks for.
    expected: Option<Verdict>,
    subject: Option<Box<Subject>>,
    warnings: Vec<String>,
}

impl Report {
    /// The case's name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The answer.
    pub fn verdict(&self) -> Verdict {
        match self.outcome {
            Outcome::Proved { .. } => Verdict::Proved,
            Outcome::Refuted(_) => Verdict::Refuted,
            Outcome::Undecided { .. } if self.is_unchecked => Verdict::Unchecked,
            Outcome::Undecided { .. } => Verdict::Undecided,
            Outcome::Error { .. } => Verdict::Error,
        }
    }

    /// Whether the verdict is [`Verdict::Proved`].
    pub fn is_proved(&self) -> bool {
        self.verdict() == Verdict::Proved
    }

    /// If the case is refuted, the name and value of every input on which it fails.
    pub fn witness(&self) -> Option<Vec<(&str, i128)>> {
        Some(
            self.refutation()?
                .inputs
                .iter()
                .map(|(name, value, _)| (name.as_str(), *value))
                .collect(),
        )
    }

    /// The `file:line` of the operation that is refuted or undecided.
    pub fn location(&self) -> Option<&str> {
        match &self.outcome {
            Outcome::Refuted(witness) => witness.location.as_deref(),
            Outcome::Undecided { step, .. } => step.as_ref()?.location(),
            _ => None,
        }
    }

    /// The Coq file with the theorem, if it is proved and
    /// [`Prover::coq_dir`](crate::Prover::coq_dir) keeps it.
    pub fn certificate(&self) -> Option<&Path> {
        match &self.outcome {
            Outcome::Proved { certificate, .. } => certificate.as_deref(),
            _ => None,
        }
    }

    /// The report as one entry of `cases` in the command line's JSON.
    pub fn to_json(&self) -> String {
        json::printable(json::case(self).to_string())
    }

    /// Whether it counts as a success. A scan can do no more than expect a proof.
    pub(crate) fn is_as_expected(&self) -> bool {
        match (self.verdict(), self.expected.unwrap_or(Verdict::Proved)) {
            (Verdict::Unchecked, Verdict::Proved) => true,
            (verdict, expected) => verdict == expected,
        }
    }

    fn refutation(&self) -> Option<&Witness> {
        if let Outcome::Refuted(witness) = &self.outcome { Some(witness) } else { None }
    }

    fn new(job: &Job, outcome: Outcome, time: Duration) -> Self {
        let (case, subject) = (&job.case, subject::of(&job.case));
        let witness = if let Outcome::Refuted(witness) = &outcome { Some(witness) } else { None };
        Self {
            name: case.name.clone(),
            format: Some(case.format),
            builtin: case.builtin,
            parameters: case.parameters(),
            is_unchecked: false,
            operations: case.operations(),
            largest: magnitudes::largest(job, witness),
            outcome,
            time,
            expected: job.expected.map(|expected| match expected {
                Expected::Proved => Verdict::Proved,
                Expected::Refuted => Verdict::Refuted,
                Expected::Undecided => Verdict::Undecided,
            }),
            subject: subject.cloned().map(Box::new),
            warnings: subject.map(|subject| subject.warnings.clone()).unwrap_or_default(),
        }
    }

    pub(crate) fn accepted(job: &Job, accepted: &Accepted, certificate: Option<PathBuf>) -> Self {
        let ranges = proved_range::of(job);
        Self::new(
            job,
            Outcome::Proved { cached: accepted.cached, certificate, ranges },
            accepted.time,
        )
    }

    pub(crate) fn failed(job: &Job, failure: Failure, log: Option<PathBuf>) -> Self {
        let Failure { kind, message, .. } = failure;
        let outcome = match kind {
            FailureKind::Unproved(script) => {
                let id = job.scripts[script].first_step;
                let range = job.plan.analysis().zip(id).map(|(found, id)| found.known(id).range());
                Outcome::Undecided {
                    reason: message,
                    step: id.and_then(|id| Step::of(job, id)),
                    range,
                    log,
                }
            }
            _ => Outcome::Error { kind, message, log },
        };
        Self::new(job, outcome, Duration::ZERO)
    }

    /// For a case that has no proof, after the search for a witness.
    pub(crate) fn searched(job: &Job, witness: Option<Witness>, time: Duration) -> Self {
        Self::new(job, witness.map_or_else(|| doubt::outcome(job), Outcome::Refuted), time)
    }

    pub(crate) fn unchecked(job: &Job, time: Duration) -> Self {
        let reason = "the analysis expects a proof, but no prover ran".into();
        let outcome = Outcome::Undecided { reason, step: None, range: None, log: None };
        Self { is_unchecked: true, ..Self::new(job, outcome, time) }
    }

    /// Adds to the reason why a case is undecided.
    pub(crate) fn adding(mut self, remark: &str) -> Self {
        if let Outcome::Undecided { reason, .. } = &mut self.outcome {
            // Any later lines are whole sentences of advice.
            reason.insert_str(reason.find('\n').unwrap_or(reason.len()), &format!("; {remark}"));
        }
        self
    }

    /// For a case that has no trace: its folder could not be loaded, or its program failed.
    pub(crate) fn unmade(
        name: &str,
        parameters: (Option<u128>, Option<u128>),
        Failure { kind, message, .. }: Failure,
    ) -> Self {
        let outcome = Outcome::Error { kind, message, log: None };
        let (format, builtin, operations, largest) = (None, None, None, None);
        Self {
            name: name.into(),
            format,
            builtin,
            parameters,
            is_unchecked: false,
            operations,
            largest,
            outcome,
            time: Duration::ZERO,
            expected: None,
            subject: None,
            warnings: Vec::new(),
        }
    }
}
