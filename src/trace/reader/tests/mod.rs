mod clauses;
mod meaning;
mod mistakes;
mod spelling;

use crate::Trace;
use proptest::prelude::*;
use std::path::Path;

fn statements(trace: &Trace) -> Trace {
    trace.clone().without_origins()
}

/// Any bytes are a trace that prints and reads back the same, or a mistake that names its file.
fn check_read_or_refused(bytes: &[u8]) -> Result<(), TestCaseError> {
    match Trace::from_bytes(bytes, Path::new("k.trace"), None) {
        Ok(read) => {
            let again = read.to_string().parse().map(|trace| statements(&trace));
            prop_assert_eq!(again, Ok(statements(&read)));
        }
        Err(error) => prop_assert!(error.to_string().contains("k.trace"), "{}", error),
    }
    Ok(())
}
