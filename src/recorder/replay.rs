//! Running the real program on chosen inputs, at full speed and with no recorder.

use super::Failure;
use super::launch::Launch;
use super::log::Marks;
use crate::marks::INPUTS_VARIABLE;
use crate::process::{Invocation, Limits, Stop};
use std::collections::HashMap;
use std::ffi::OsString;

/// Runs a marked program on `inputs`, which must give every input a value in its range. The
/// marks that it made hold its outputs.
pub(crate) fn replay(
    program: &Invocation,
    inputs: &[(&str, i128)],
    limits: Limits,
) -> Result<Marks, Failure> {
    let launch = Launch::new(program)?;
    let file = launch.log.with_file_name("inputs");
    std::fs::write(&file, list(inputs, usize::MAX)).map_err(Stop::Io)?;
    let mut reference = OsString::from("@");
    reference.push(file);
    launch.run(Some((INPUTS_VARIABLE, &reference)), limits, &|| {})?;

    let marks = Marks::read(&launch.log)?.unwrap_or_default();
    marks.check_complete()?;
    let chosen: HashMap<_, _> = inputs.iter().copied().collect();
    for (cell, range) in &marks.inputs {
        let value = chosen.get(&*cell.name).filter(|value| range.contains(value));
        if value.map(|&value| cell.encode(value)) != Some(cell.bits) {
            return Err(cell.problem("did not get a value in its range when the program ran again"));
        }
    }
    Ok(marks)
}

/// The inputs as `OBLIGEN_INPUTS` takes them, or the first `most` and a count of the rest.
pub(crate) fn list(inputs: &[(&str, i128)], most: usize) -> String {
    let pairs = inputs.iter().take(most).map(|(name, value)| format!("{name}={value}"));
    let rest = (inputs.len() > most).then(|| format!("and {} more", inputs.len() - most));
    pairs.chain(rest).collect::<Vec<_>>().join(" ")
}
