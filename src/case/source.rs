//! Where a user's trace came from.

use crate::numbers::Format;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Source {
    /// A trace file, read with this `--format`.
    File { format: Option<Format> },
}
