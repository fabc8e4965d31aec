//! A user's program as a source of cases, and `record`.

use super::args::Record;
use super::console::{Activity, Console};
use super::destination::print;
use super::flags::Parameters;
use super::{Status, catch_signals};
use crate::case::{Case, Program, Source};
use crate::certificates::{Failure, FailureKind};
use crate::error::{Result, printable, refuse};
use crate::numbers::Format;
use crate::obligations::Plan;
use crate::process::{Invocation, Limits};
use crate::recorder::{self, Output, Purpose, Recorded};
use crate::trace::Trace;
use crate::{budget, native};
use std::ffi::OsString;
use std::io::{IsTerminal, stdout};
use std::path::Path;
use std::time::Instant;

/// Stands for a file's name in the locations of a trace that no file holds.
const NO_FILE: &str = "program output";

/// A command whose arguments may hold `{n}` and `{p}`.
pub(super) struct Template(Invocation);

impl Template {
    /// For a program that is there already.
    pub fn runnable(words: &[OsString]) -> Result<Self> {
        let template = Self::of(Invocation::of(words));
        template.check_runnable().map(|()| template)
    }

    /// If the arguments hold neither slot, the `implied` ones are added at the end.
    pub fn implying<'a>(mut self, implied: impl IntoIterator<Item = &'a str>) -> Self {
        if !self.has("n") && !self.has("p") {
            self.0.words.extend(implied.into_iter().map(|slot| format!("{{{slot}}}").into()));
        }
        self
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
        numbered(self.stem(), n, p)
    }
}

/// Such as `gemm_n4_p101`.
pub(super) fn numbered(stem: String, n: Option<u128>, p: Option<u128>) -> String {
    slots(n, p).fold(stem, |name, (slot, value)| format!("{name}_{slot}{value}"))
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

fn failure_of(failure: recorder::Failure) -> Failure {
    let kind = match failure.kind {
        recorder::FailureKind::Timeout => FailureKind::Timeout,
        recorder::FailureKind::Memory => FailureKind::Memory,
        recorder::FailureKind::Interrupted => FailureKind::Interrupted,
        _ => FailureKind::Other,
    };
    Failure { kind, message: failure.message, log: String::new() }
}

fn invocation(program: &Program) -> &Invocation {
    program.invocation.as_ref().expect("only a stored program has none")
}

/// Runs the program once, and reads its trace.
fn run(
    program: &Program,
    purpose: Purpose,
    format: Option<Format>,
    limits: Limits,
    activity: &Activity,
) -> Result<(Output, Trace), Failure> {
    activity.command(&program.command);
    let followed = |count| activity.show(format!("{}: {count} instructions", program.command));
    let mut output =
        recorder::run(invocation(program), purpose, limits, &followed).map_err(failure_of)?;
    let trace = budget::within(limits, Instant::now(), || read(&output, format))
        .map_err(|stop| Failure::stopped("reading the trace", &stop))??;
    if let Output::Recorded(recorded) = &mut output {
        let warnings = recorder::review(&trace, &recorded.marks).map_err(failure_of)?;
        recorded.subject.warnings.extend(warnings);
    }
    Ok((output, trace))
}

fn text(output: &Output) -> &[u8] {
    match output {
        Output::Recorded(recorded) => recorded.trace.as_bytes(),
        Output::Printed(bytes) => bytes,
    }
}

fn read(output: &Output, format: Option<Format>) -> Result<Trace> {
    if text(output).trim_ascii().is_empty() {
        refuse!("the program printed no trace, and used none of the marks of obligen.h");
    }
    match output {
        Output::Recorded(recorded) => Trace::from_recording(&recorded.trace, format),
        Output::Printed(bytes) => Trace::from_bytes(bytes, Path::new(NO_FILE), format),
    }
}

/// The case that the program gives. With [`Purpose::Trace`] the program runs only once, and the
/// case must not be proved or stored.
pub(super) fn case(
    purpose: Purpose,
    name: &str,
    program: &Program,
    format: Option<Format>,
    limits: Limits,
    activity: &Activity,
) -> Result<Case, Failure> {
    let (output, trace) = run(program, purpose, format, limits, activity)?;
    let case = Case::of_trace(name, trace);
    let Output::Recorded(mut recorded) = output else {
        return Ok(Case { source: Some(Source::Printed(program.clone())), ..case });
    };
    if purpose == Purpose::Proof {
        activity.show(format!("{}: native runs", program.command));
        confirm(&case, &mut recorded, invocation(program), limits).map_err(failure_of)?;
    }
    let program = Program { subject: Some(Box::new(recorded.subject)), ..program.clone() };
    Ok(Case { source: Some(Source::Recorded(program)), ..case })
}

/// Compares the case's trace with native runs. A difference stands in the way of a proof, but
/// not of a refutation, which comes from the program itself.
fn confirm(
    case: &Case,
    recorded: &mut Recorded,
    program: &Invocation,
    limits: Limits,
) -> Result<(), recorder::Failure> {
    let trace = case.trace().expect("a recorded case has a trace");
    let has_no_proof =
        || budget::within(limits, Instant::now(), || !Plan::of(case).is_proof()).unwrap_or(false);
    match native::compare(trace, recorded, program, limits) {
        Ok(count) => recorded.subject.native_runs = count,
        Err(failure) if failure.kind == recorder::FailureKind::Unmodelled && has_no_proof() => {
            recorded.subject.warnings.extend(failure.message.lines().next().map(Into::into));
        }
        Err(failure) => return Err(failure),
    }
    Ok(())
}

pub(super) fn record(args: &Record, console: &Console) -> Result<Status> {
    let limits = args.limits.prover()?.limits;
    let program = Template::runnable(&args.program)?.program(None, None);
    catch_signals();
    let outcome = run(&program, Purpose::Trace, None, limits, &console.activity(None));
    let output = match outcome {
        Ok((output, _)) => output,
        Err(failure) => {
            console.error(failure.message);
            return Ok(Status::ProverError);
        }
    };
    // A comment of a printed trace may hold anything.
    if stdout().is_terminal() {
        print(printable(&String::from_utf8_lossy(text(&output))).as_bytes())?;
    } else {
        print(text(&output))?;
    }
    Ok(Status::Success)
}
