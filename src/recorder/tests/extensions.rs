//! Tests that need an extension of the instruction set, which not every processor has.

use std::io::Write;

/// Says so even where a test's output is captured.
#[expect(clippy::explicit_write, reason = "the macros that print are captured")]
pub fn skipped(what: &str) {
    writeln!(std::io::stderr(), "skipped, as this processor lacks the extension: {what}").unwrap();
}
