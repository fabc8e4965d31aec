//! Refuting a recorded case: only a run of the real program does that.

use super::Prover;
use crate::case::Program;
use crate::counterexample::Witness;
use crate::marks::INPUTS_VARIABLE;
use crate::process::{self, Invocation, Limits};
use crate::recorder::{self, Value};
use crate::report::Report;
use crate::scripts::{Job, folder};
use std::cell::OnceCell;
use std::process::Command;
use std::time::Duration;
use std::{env, path};

/// A longer list of inputs goes in a file, so that the command fits on a line.
const LONGEST_LIST: usize = 60;

impl Prover {
    pub(super) fn search_recorded(&self, job: &Job, program: &Program) -> Report {
        let Some(invocation) = &program.invocation else {
            return Report::searched(job, None, Duration::ZERO).adding(&format!(
                "none was sought, as only the program can confirm one: run `obligen prove -- {}`",
                program.command
            ));
        };
        // A program that failed once is not run again: it may take a time limit each time.
        let failure = OnceCell::new();
        let confirm = |inputs: &[(&str, i128)]| {
            let observed =
                failure.get().is_none().then(|| observe(job, invocation, inputs, self.limits))?;
            let witness = observed.map_err(|cause| failure.set(cause)).ok()??;
            Some(self.with_command(job, program, invocation, witness))
        };
        let report = self.search_with(job, Some(&confirm));
        match failure.get() {
            Some(cause) => report.adding(&format!("that run gave no outputs, as {cause}")),
            None => report,
        }
    }

    /// Adds a shell command that repeats the failure without obligen, and prints the outputs.
    fn with_command(
        &self,
        job: &Job,
        program: &Program,
        invocation: &Invocation,
        witness: Witness,
    ) -> Witness {
        let mut list = recorder::list(&self.telling_inputs(job, invocation, &witness), usize::MAX);
        if let Some(out) = self.out.as_ref().filter(|_| list.len() > LONGEST_LIST) {
            let text = list.replace(' ', "\n") + "\n";
            let mut file = folder::keep_failing(out, &job.case, "inputs", &text).ok();
            if invocation.folder.is_some() {
                file = file.and_then(|file| path::absolute(file).ok());
            }
            list = file.map_or(list, |file| format!("@{}", file.display()));
        }
        let line = invocation.line();
        let variables = program.subject.iter().flat_map(|subject| &subject.variables);
        // Our own tunables change no result, and the user's are in the environment.
        let inherited = variables.filter_map(|(name, value)| match name.as_str() {
            _ if line.contains(&format!("{name}=")) => None,
            "GLIBC_TUNABLES" => Some((name.as_str(), env::var(name).ok()?)),
            name => Some((name, value.clone())),
        });
        let quoted = |word| process::command_line(&Command::new(word));
        let settings = inherited.chain([(INPUTS_VARIABLE, list)]);
        let words: String =
            settings.map(|(name, value)| format!("{name}={} ", quoted(value))).collect();
        Witness { reproduce: Some(words + &line), ..witness }
    }

    /// The inputs that must be named to repeat a failure. One that is not named is at the top of
    /// its range, and so may be each that the failure does not depend on, if a run confirms that.
    fn telling_inputs<'w>(
        &self,
        job: &Job,
        invocation: &Invocation,
        witness: &'w Witness,
    ) -> Vec<(&'w str, i128)> {
        let ranges = job.case.trace().expect("a recorded case has a trace").inputs();
        let tops: Vec<_> =
            ranges.map(|(_, range)| i128::try_from(&range.hi).unwrap_or(0)).collect();
        let inputs = |keeps_all: bool| -> Vec<_> {
            let input = |((name, value, matters), &top): (&'w (String, i128, bool), _)| {
                (name.as_str(), if keeps_all || *matters { *value } else { top })
            };
            witness.inputs.iter().zip(&tops).map(input).collect()
        };
        let (all, fewer) = (inputs(true), inputs(false));
        let is_same = |other: Witness| {
            (other.statement, other.violation)
                == (witness.statement.clone(), witness.violation.clone())
        };
        let still_fails =
            || observe(job, invocation, &fewer, self.limits).is_ok_and(|w| w.is_some_and(is_same));
        let chosen = if fewer != all && still_fails() { &fewer } else { &all };
        let named = chosen.iter().zip(&tops).filter(|((_, value), top)| value != *top);
        let named: Vec<_> = named.map(|(input, _)| *input).collect();
        // An empty list would do, but one name shows how to try other values.
        if named.is_empty() { chosen[..1].to_vec() } else { named }
    }
}

/// Runs the program natively. There is a witness if its outputs break a claim of the user's.
fn observe(
    job: &Job,
    invocation: &Invocation,
    inputs: &[(&str, i128)],
    limits: Limits,
) -> Result<Option<Witness>, recorder::Failure> {
    let marks = recorder::replay(invocation, inputs, limits)?;
    let outputs = marks.output_values().map(|(name, value)| match value {
        Value::Finite(value) => (name, Some(value)),
        Value::NotFinite(_) => (name, None),
    });
    let trace = job.case.trace().expect("a recorded case has a trace");
    Ok(Witness::observed(trace, inputs, &outputs.collect::<Vec<_>>()))
}
