//! A user's program as a source of cases, and `record`.

use super::args::Record;
use super::console::{Activity, Console};
use super::destination::print;
use super::flags::Parameters;
use super::{Status, catch_signals};
use crate::case::{Case, Program, Source};
use crate::certificates::{Failure, FailureKind};
use crate::error::{Result, refuse};
use crate::numbers::Format;
use crate::process::{Invocation, Limits};
use crate::recorder::{self, Output};
use crate::trace::Trace;
use std::ffi::OsString;
use std::path::Path;

/// Stands for a file's name in the locations of a trace that no file holds.
const NO_FILE: &str = "program output";

/// A command whose arguments may hold `{n}` and `{p}`.
pub(super) struct Template(Invocation);

impl Template {
    /// If the `words` hold neither slot, the `implied` ones are added at the end.
    pub fn new(words: &[OsString], implied: &[&str]) -> Result<Self> {
        let mut template = Self::of(Invocation::of(words));
        template.check_runnable()?;
        if !template.has("n") && !template.has("p") {
            template.0.words.extend(implied.iter().map(|slot| format!("{{{slot}}}").into()));
        }
        Ok(template)
    }

    /// The invocation must have a word. Its program need not be built yet.
    pub fn of(invocation: Invocation) -> Self {
        Self(invocation)
    }

    pub fn check_runnable(&self) -> Result<()> {
        let program = Path::new(&self.0.words[0]);
        let (file, is_searched) = (self.0.locate(program), program.components().count() == 1);
        let search = self.0.variables.get("PATH").map(Into::into).or(std::env::var_os("PATH"));
        if which::which_in(if is_searched { program } else { &file }, search, ".").is_err() {
            let fix = match (file.is_file(), is_searched) {
                (true, true) => format!("write ./{}", program.display()),
                (true, false) => "it is not executable".into(),
                (false, _) => "there is no such program".into(),
            };
            refuse!("could not run {}: {fix}", program.display());
        }
        Ok(())
    }

    pub fn has(&self, slot: &str) -> bool {
        let slot = format!("{{{slot}}}");
        self.0.words[1..].iter().any(|word| word.to_str().is_some_and(|word| word.contains(&slot)))
    }

    fn stem(&self) -> String {
        Path::new(&self.0.words[0]).file_stem().unwrap_or_default().to_string_lossy().into()
    }

    /// The arguments, with each slot replaced by what `shown` makes of its letter and value.
    fn arguments(
        &self,
        (n, p): (Option<u128>, Option<u128>),
        shown: impl Fn(&str, u128) -> String,
    ) -> impl Iterator<Item = OsString> {
        self.0.words[1..].iter().map(move |word| match word.to_str() {
            None => word.clone(),
            Some(word) => slots(n, p)
                .fold(word.to_owned(), |word, (slot, value)| {
                    word.replace(&format!("{{{slot}}}"), &shown(slot, value))
                })
                .into(),
        })
    }

    pub fn program(&self, n: Option<u128>, p: Option<u128>) -> Program {
        let mut words = vec![self.0.words[0].clone()];
        words.extend(self.arguments((n, p), |_, value| value.to_string()));
        let invocation = Invocation { words, ..self.0.clone() };
        Program { command: invocation.line(), invocation: Some(invocation), n, p, subject: None }
    }

    /// The program and every argument, such as `gemm_double_p101_4`.
    pub fn name(&self, n: Option<u128>, p: Option<u128>) -> String {
        let arguments = self.arguments((n, p), |slot, value| format!("{slot}{value}"));
        let name = arguments.fold(self.stem(), |name, word| name + "_" + &word.to_string_lossy());
        name.replace(char::is_control, "?")
    }

    /// The program and the two parameters alone, such as `gemm_p101`.
    pub fn short_name(&self, n: Option<u128>, p: Option<u128>) -> String {
        slots(n, p).fold(self.stem(), |name, (slot, value)| format!("{name}_{slot}{value}"))
    }
}

fn slots(n: Option<u128>, p: Option<u128>) -> impl Iterator<Item = (&'static str, u128)> {
    [("n", n), ("p", p)].into_iter().filter_map(|(slot, value)| Some((slot, value?)))
}

pub(super) fn refuse_kernel_flags(parameters: &Parameters) -> Result<()> {
    match parameters.kernel_flags().find(|flag| !["--n", "--p"].contains(flag)) {
        Some(flag) => {
            refuse!("{flag} is for built-in kernels; pass it to your program after the `--`")
        }
        None => Ok(()),
    }
}

fn run(program: &Program, limits: Limits, activity: &Activity) -> Result<Output, Failure> {
    activity.command(&program.command);
    let followed = |count| activity.show(format!("{}: {count} instructions", program.command));
    let invocation = program.invocation.as_ref().expect("only a stored program has none");
    recorder::run(invocation, limits, &followed).map_err(|failure| {
        let kind = match failure.kind {
            recorder::FailureKind::Timeout => FailureKind::Timeout,
            recorder::FailureKind::Memory => FailureKind::Memory,
            recorder::FailureKind::Interrupted => FailureKind::Interrupted,
            _ => FailureKind::Other,
        };
        Failure { kind, message: failure.message, log: String::new() }
    })
}

fn text(output: &Output) -> &[u8] {
    match output {
        Output::Recorded(text) => text.as_bytes(),
        Output::Printed(bytes) => bytes,
    }
}

fn read(output: &Output, format: Option<Format>) -> Result<Trace> {
    if text(output).trim_ascii().is_empty() {
        refuse!("the program printed no trace, and used none of the marks of obligen.h");
    }
    match output {
        Output::Recorded(text) => Trace::from_recording(text, format),
        Output::Printed(bytes) => Trace::from_bytes(bytes, Path::new(NO_FILE), format),
    }
}

/// Runs the program once.
pub(super) fn case(
    name: &str,
    program: &Program,
    format: Option<Format>,
    limits: Limits,
    activity: &Activity,
) -> Result<Case, Failure> {
    let output = run(program, limits, activity)?;
    let source = match output {
        Output::Recorded(_) => Source::Recorded(program.clone()),
        Output::Printed(_) => Source::Printed(program.clone()),
    };
    Ok(Case { source: Some(source), ..Case::of_trace(name, read(&output, format)?) })
}

pub(super) fn record(args: &Record, console: &Console) -> Result<Status> {
    let limits = args.limits.prover()?.limits;
    let program = Template::new(&args.program, &[])?.program(None, None);
    catch_signals();
    let output = run(&program, limits, &console.activity(None));
    match output.and_then(|output| Ok(read(&output, None).map(|_| output)?)) {
        Ok(output) => print(text(&output)).map(|()| Status::Success),
        Err(failure) => {
            console.error(failure.message);
            Ok(Status::ProverError)
        }
    }
}
