//! Running the real program on chosen inputs, at full speed and with no recorder.

use super::launch::Launch;
use super::log::Marks;
use super::{Failure, Value, platform};
use crate::marks::INPUTS_VARIABLE;
use crate::process::{self, Invocation, Limits, Stop};
use std::collections::HashMap;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

/// A longer list of inputs goes in a file.
const LONGEST_LIST: usize = 2000;

#[derive(Debug)]
pub(crate) struct Replay {
    /// By name, in the order of their marks.
    pub outputs: Vec<(String, Value)>,
    /// The text of the file that [`Replay::command`] reads, if the inputs are too many for a line.
    pub inputs_file: Option<String>,
    list: String,
    program: Invocation,
}

impl Replay {
    /// A shell command that repeats the run without obligen, and prints `NAME = VALUE` for each
    /// output. `path` is where the caller saves [`Replay::inputs_file`], if there is one.
    pub fn command(&self, path: &Path) -> String {
        let inputs = match self.inputs_file {
            Some(_) => format!("@{}", path.display()),
            None => self.list.clone(),
        };
        // Of the recorder's settings, only the choice of a kernel can change a result.
        let kernel = platform::settings(&self.program)
            .into_iter()
            .filter(|(name, _)| name.ends_with("CORETYPE"));
        let settings = kernel.chain([(INPUTS_VARIABLE, inputs)]);
        let quoted = |word| process::command_line(&Command::new(word));
        let words = settings.map(|(name, value)| format!("{name}={} ", quoted(value)));
        words.collect::<String>() + &self.program.line()
    }
}

/// Runs a marked program on `inputs`, which must give every input a value in its range.
pub(crate) fn replay(
    program: &Invocation,
    inputs: &[(String, i128)],
    limits: Limits,
) -> Result<Replay, Failure> {
    let launch = Launch::new(program)?;
    let pairs: Vec<_> = inputs.iter().map(|(name, value)| format!("{name}={value}")).collect();
    let (list, text) = (pairs.join(" "), pairs.join("\n") + "\n");
    let file = launch.log.with_file_name("inputs");
    std::fs::write(&file, &text).map_err(Stop::Io)?;
    let mut reference = OsString::from("@");
    reference.push(file);
    launch.run(Some(&reference), limits, &|| {})?;

    let marks = Marks::read(&launch.log)?.unwrap_or_default();
    marks.check_complete()?;
    let chosen: HashMap<_, _> = inputs.iter().map(|(name, value)| (name, *value)).collect();
    for (cell, range) in &marks.inputs {
        let value = chosen.get(&cell.name).filter(|value| range.contains(value));
        if value.map(|&value| cell.encode(value)) != Some(cell.bits) {
            return Err(cell.problem("did not get a value in its range when the program ran again"));
        }
    }
    Ok(Replay {
        outputs: marks.outputs.iter().map(|cell| (cell.name.clone(), cell.value())).collect(),
        inputs_file: (list.len() > LONGEST_LIST).then_some(text),
        list,
        program: program.clone(),
    })
}
