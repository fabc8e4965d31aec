//! Real programs, built by the real compilers, and recorded.

pub(super) mod extensions;
mod kernels;
mod libraries;
mod marks;
mod misbehaviour;
mod misuse;
mod outside;
mod paths;

use super::{Failure, Output, Purpose, Recorded, Value, replay, run};
use crate::Trace;
use crate::numbers::Dyadic;
use crate::process::{Invocation, Limits};
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A compiled harness.
struct Program(TempDir);

impl Program {
    /// `command` is a compiler and its flags. A relative `source` is in `tests/programs`.
    fn build(source: impl AsRef<Path>, command: &str) -> Self {
        let program = Self(TempDir::with_prefix("obligen t\u{e9}st ").unwrap());
        let mut words = command.split(' ');
        let mut compiler = Command::new(words.next().unwrap());
        compiler.arg(project("tests/programs").join(source)).arg("-o").arg(program.path());
        let built = compiler.args(words).env("CPATH", project("include")).output().unwrap();
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        program
    }

    fn path(&self) -> PathBuf {
        self.0.path().join("harness")
    }

    /// A word `NAME=VALUE` sets a variable.
    fn with(&self, arguments: &str) -> Invocation {
        let mut invocation = Invocation::of(&[self.path().into()]);
        for word in arguments.split(' ') {
            match word.split_once('=') {
                Some((name, value)) => drop(invocation.variables.insert(name.into(), value.into())),
                None => invocation.words.push(word.into()),
            }
        }
        invocation
    }

    fn record(&self, arguments: &str, purpose: Purpose) -> Result<Recorded, Failure> {
        match run(&self.with(arguments), purpose, Limits::default(), &|_| {})? {
            Output::Recorded(recorded) => Ok(*recorded),
            Output::Printed(_) => panic!("`{arguments}` used no mark"),
        }
    }

    fn text(&self, arguments: &str) -> Result<String, Failure> {
        Ok(self.record(arguments, Purpose::Trace)?.trace)
    }

    /// Of a native run.
    fn outputs(&self, arguments: &str, inputs: &[(&str, i128)]) -> Result<Vec<Value>, Failure> {
        let marks = replay(&self.with(arguments), inputs, Limits::default())?;
        Ok(marks.output_values().map(|(_, value)| value).collect())
    }

    #[track_caller]
    fn trace(&self, arguments: &str) -> Trace {
        parse(&self.text(arguments).unwrap_or_else(|failure| panic!("{arguments}: {failure}")))
    }
}

fn parse(text: &str) -> Trace {
    text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"))
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Holds,
    BreaksClaim,
    /// A guard fails or a line is not finite, so the trace says nothing and cannot be proved.
    Unprovable,
}

/// Runs a trace exactly, on inputs in their order. Gives the value of `r` too, if it gets so far.
fn outcome(trace: &Trace, inputs: &[i128]) -> (Outcome, Option<Dyadic>) {
    let run = trace.run(trace.lines().len(), |id| Dyadic::new(inputs[id], 0));
    let last_step = trace.steps().last().unwrap().0;
    let r = (0..run.values.len()).find(|&id| trace.name(id) == "r");
    let outcome = match run.violation {
        None => Outcome::Holds,
        Some(_) if run.values.len() > last_step => Outcome::BreaksClaim,
        Some(_) => Outcome::Unprovable,
    };
    (outcome, r.map(|id| run.values[id].clone()))
}

/// The trace keeps its claims on some inputs, most of them at an end of their range.
#[track_caller]
fn holds_on_samples(trace: &Trace) {
    for seed in 0..8 {
        let inputs = crate::testing::inputs_for(trace, seed);
        assert_eq!(outcome(trace, &inputs).0, Outcome::Holds, "{trace}");
    }
}
