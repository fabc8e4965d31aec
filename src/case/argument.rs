//! How a case brings a proof or a failing input of its own, where its trace's ranges give
//! none or it has no trace. The stages know such a case by this trait alone.

use super::Case;
use crate::numbers::IBig;
use crate::trace::{Id, Trace};
use serde_json::Value;

pub(crate) trait Argument: std::fmt::Debug + Send + Sync {
    /// What is claimed, if the case has no trace.
    fn theorem(&self) -> Option<Theorem> {
        None
    }

    /// `None` if the claim is false.
    fn proof(&self) -> Option<Proof>;

    /// Cases that the proof rests on. Each is proved by its ranges, on integers alone.
    fn parts(&self) -> &[Case] {
        &[]
    }

    /// The largest magnitude whose exactness is at stake.
    fn largest(&self) -> Option<IBig>;

    /// The same for some steps of the trace.
    fn growth(&self, _trace: &Trace) -> Vec<(Id, IBig)> {
        Vec::new()
    }

    /// An input that should fail. It is replayed like any other before it is reported.
    fn failure(&self, trace: Option<&Trace>) -> Option<Failing>;
}

pub(crate) struct Theorem {
    pub in_coq: String,
    pub in_words: String,
    /// The module of the Coq library that defines it.
    pub specification: &'static str,
    pub operations: Option<u128>,
}

/// A template, and the modules of the Coq library that its text imports.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CoqText {
    pub template: &'static str,
    pub modules: &'static [&'static str],
}

/// Its templates get `lemmas`: first that integers up to 2^t do not round, then its own.
#[derive(Debug)]
pub(crate) struct Proof {
    pub text: CoqText,
    /// For a file of [`Argument::parts`].
    pub part_text: Option<CoqText>,
    pub fields: Value,
    pub lemmas: Vec<Lemma>,
}

/// A Gappa script, and the Coq proposition that its certificate proves.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Lemma {
    pub template: &'static str,
    pub fields: Vec<(&'static str, String)>,
    /// The precision that Gappa needs, and the number of hints in the script.
    pub bits: usize,
    pub hints: usize,
    pub proposition: String,
}

pub(crate) struct Failing {
    /// A value for each input of the trace, at its line.
    pub inputs: Vec<i128>,
    /// For a case with no trace.
    pub last_step: Option<LastStep>,
}

/// The step that fails, as a trace of its own that starts from the exact state before it.
pub(crate) struct LastStep {
    pub trace: Trace,
    /// The step and the inputs in the case's own terms.
    pub statement: String,
    pub inputs: Vec<(String, i128)>,
    /// Whether the real kernel was run up to that state.
    pub was_reached: bool,
}
