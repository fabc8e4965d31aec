//! Where a user's trace came from.

use super::builtin::decimal;
use crate::numbers::Format;
use serde::{Deserialize, Serialize};
use std::ffi::OsString;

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
    pub words: Vec<OsString>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub n: Option<u128>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub p: Option<u128>,
}
