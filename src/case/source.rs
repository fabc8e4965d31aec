//! Where a user's trace came from.

use super::builtin::decimal;
use crate::numbers::Format;
use crate::process::Invocation;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Source {
    /// A trace file, read with this `--format`.
    File { format: Option<Format> },
    /// A program that printed it.
    Printed(Program),
    /// A program whose machine code was followed. Only that program can refute the case.
    Recorded(Program),
}

/// One run of a user's program.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Program {
    /// As a shell would take it. It is only ever shown.
    pub command: String,
    /// What is run. A stored case has none, so that a folder cannot make obligen run anything.
    #[serde(skip)]
    pub invocation: Option<Invocation>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub n: Option<u128>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub p: Option<u128>,
    /// Only a recorded program has one, and not in a folder from an earlier release.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub subject: Option<Box<Subject>>,
}

/// What the proof of a recorded program is about. None of it is part of the theorem, so an
/// unchanged trace needs no new proof when this changes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Subject {
    /// The executable whose process was recorded. For a script, that is its interpreter.
    pub program: FileDigest,
    /// The other files that the command names, such as that script.
    pub scripts: Vec<FileDigest>,
    /// The shared libraries in which it ran between the marks.
    pub libraries: Vec<FileDigest>,
    /// The processor's name for itself.
    pub processor: String,
    /// The environment variables that chose its kernels.
    pub variables: BTreeMap<String, String>,
    /// On how many inputs the real program was run, and gave the outputs of the trace.
    pub native_runs: usize,
    /// What looks like a mistake in the harness, a sentence each.
    pub warnings: Vec<String>,
}

/// A file, as it was when the program ran.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct FileDigest {
    /// Absolute, and with no symbolic link.
    pub path: String,
    pub sha256: String,
}
