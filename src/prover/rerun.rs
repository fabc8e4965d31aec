//! Refuting a recorded case: only a run of the real program does that.

use super::Prover;
use crate::case::Program;
use crate::counterexample::Witness;
use crate::process::Invocation;
use crate::recorder::{self, Value};
use crate::report::Report;
use crate::scripts::{Job, folder};
use std::cell::OnceCell;
use std::time::Duration;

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
        let confirm = |inputs: &[(&str, i128)]| match failure.get() {
            Some(_) => None,
            None => {
                self.observe(job, invocation, inputs).map_err(|cause| failure.set(cause)).ok()?
            }
        };
        let report = self.search_with(job, Some(&confirm));
        match failure.get() {
            Some(cause) => report.adding(&format!("that run gave no outputs, as {cause}")),
            None => report,
        }
    }

    /// Runs the program natively. There is a witness if its outputs break a claim of the user's.
    fn observe(
        &self,
        job: &Job,
        invocation: &Invocation,
        inputs: &[(&str, i128)],
    ) -> Result<Option<Witness>, recorder::Failure> {
        let owned: Vec<_> = inputs.iter().map(|&(name, value)| (name.to_owned(), value)).collect();
        let replay = recorder::replay(invocation, &owned, self.limits)?;
        let outputs = replay.outputs.iter().map(|(name, value)| match value {
            Value::Finite(value) => (name.as_str(), Some(value.clone())),
            Value::NotFinite(_) => (name.as_str(), None),
        });
        let trace = job.case.trace().expect("a recorded case has a trace");
        let witness = Witness::observed(trace, inputs, &outputs.collect::<Vec<_>>());
        Ok(witness.map(|witness| {
            let file = match (&replay.inputs_file, &self.out) {
                (Some(text), Some(out)) => {
                    folder::keep_failing(out, &job.case, "inputs", text).ok()
                }
                (Some(_), None) => None,
                (None, _) => Some("".into()),
            };
            Witness { reproduce: file.map(|file| replay.command(&file)), ..witness }
        }))
    }
}
