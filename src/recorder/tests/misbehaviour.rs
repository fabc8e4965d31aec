//! Programs that crash, hang, fork or misuse the marks; and replays.

use super::{Program, holds_on_samples};
use crate::numbers::Dyadic;
use crate::process::{Invocation, Limits};
use crate::recorder::FailureKind::{self, *};
use crate::recorder::Value;
use crate::recorder::{Output, Purpose, check_ptrace, run};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

static PROGRAM: LazyLock<Program> = LazyLock::new(|| Program::build("misbehave.c", "gcc -O1 -w"));

/// Each fails in this way whether or not it is watched, and its process is gone afterwards.
fn fail(limits: Limits, kind: FailureKind, cases: &[(&str, &str)]) {
    let mut wrong = Vec::new();
    let purposes = [Purpose::Trace, Purpose::Proof];
    for ((how, reason), purpose) in cases.iter().flat_map(|case| purposes.map(|p| (case, p))) {
        let (file, mut command) = (tempfile::NamedTempFile::new().unwrap(), PROGRAM.with(how));
        command.words.push(file.path().into());
        match run(&command, purpose, limits, &|_| {}) {
            Err(failure) if failure.kind == kind && failure.message.contains(reason) => {}
            other => wrong.push(format!("{how}: {other:?}")),
        }
        let pid = std::fs::read_to_string(&file).unwrap();
        assert!(pid.is_empty() || !Path::new("/proc").join(pid).exists(), "{how} lives on");
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_program_may_print_and_allocate_and_gives_the_same_trace_each_time() {
    check_ptrace().unwrap();
    let control = PROGRAM.text("control").unwrap();
    holds_on_samples(&super::parse(&control));
    std::thread::scope(|scope| {
        for how in ["control", "between-print", "between-allocate", "after-thread"] {
            let control = &control;
            scope.spawn(move || assert_eq!(&PROGRAM.text(how).unwrap(), control, "{how}"));
        }
    });
}

#[test]
fn a_signal_stops_a_recording_only_if_the_program_would_notice_it() {
    assert_eq!(PROGRAM.text("before-resize").unwrap(), PROGRAM.text("control").unwrap());
    let handled = PROGRAM.text("before-handle").unwrap_err();
    assert!(handled.message.contains("stopped by SIGWINCH"), "{handled:?}");
}

#[test]
fn a_program_without_marks_gives_what_it_printed() {
    let output = run(&PROGRAM.with("unmarked"), Purpose::Trace, Limits::default(), &|_| {});
    assert!(matches!(output, Ok(Output::Printed(text)) if text == b"a trace\n"));
    let missing = run(
        &Invocation::of(&["./no such program".into()]),
        Purpose::Trace,
        Limits::default(),
        &|_| {},
    )
    .unwrap_err();
    assert_eq!(missing.kind, CouldNotStart);
}

#[test]
fn a_harness_may_be_started_by_a_script_and_reports_progress() {
    let script = ["sh", "-c", "\"$0\" control; true"].map(Into::into);
    let (command, steps) =
        ([&script[..], &[PROGRAM.path().into()]].concat(), std::cell::Cell::new(0));
    let output = run(&Invocation::of(&command), Purpose::Proof, Limits::default(), &|count| {
        steps.set(count)
    })
    .unwrap();
    let Output::Recorded(recorded) = output else { panic!("it was not recorded") };
    assert_eq!(recorded.trace, PROGRAM.text("control").unwrap());
    assert_eq!(recorded.subject.scripts, []);
    assert!(steps.get() > 0);
}

#[test]
fn a_program_that_fails_is_an_error() {
    let cases = [
        ("before-crash", "SIGSEGV"),
        ("between-crash", "harness:act+0x"),
        ("after-crash", "SIGSEGV"),
        ("after-abort", "SIGABRT"),
        ("before-fail", "status 3\nno luck"),
        ("after-fail", "status 3\nno luck"),
        ("before-flood", "printed more than"),
    ];
    fail(Limits::default(), ProgramFailed, &cases);
}

#[test]
fn a_program_that_hangs_times_out() {
    let cases = ["before-spin", "between-spin", "after-sleep"].map(|how| (how, "--timeout"));
    fail(Limits { time: Duration::from_millis(500), ..Limits::default() }, Timeout, &cases);
}

#[test]
fn a_recording_that_grows_is_stopped() {
    let cases = [("between-grow", "the recording passed the memory limit of 8 MiB")];
    fail(Limits { memory_mib: 8, ..Limits::default() }, Memory, &cases);
}

#[test]
fn nothing_else_may_run_or_end_between_the_marks() {
    let cases = [
        ("between-fork", "starts a thread or a process"),
        ("between-thread", "starts a thread or a process"),
        ("between-abort", "raises a signal"),
        ("between-exit", "ends the program before obligen_end"),
        ("between-sleep", "is system call 34"),
        ("between-alarm", "is system call"),
        ("between-share", "is system call 9"),
        ("before-thread", "has 2 threads"),
        ("before-share", "shared memory"),
        ("before-fork", "a harness marks its inputs"),
    ];
    fail(Limits::default(), Unmodelled, &cases);
}

#[test]
fn misused_marks_are_an_error() {
    let cases = [
        ("before-exit", "never calls obligen_begin"),
        ("no-begin", "obligen_end comes before obligen_begin"),
        ("no-end", "is a mark between obligen_begin and obligen_end"),
        ("no-input", "never calls obligen_input"),
        ("no-output", "never calls obligen_output"),
        ("no-claim", "never calls obligen_assert"),
        ("before-output", "obligen_output comes before obligen_end"),
        ("between-input", "is a mark between"),
        ("between-begin", "is a mark between"),
        ("after-input", "obligen_input comes after obligen_begin"),
        ("after-begin", "obligen_begin is called twice"),
        ("after-end", "obligen_end is called twice"),
        ("empty", "[10, 9], which is empty"),
        ("wide", "to fit the cell"),
        ("fraction", "must be integers"),
        ("same-name", "`a` names two cells"),
        ("bad-name", "`_0` is not a name"),
        ("same-cell", "`b` overlaps an earlier input"),
        ("overwritten", "`a` was overwritten"),
        ("early-float", "before obligen_begin; move th"),
        ("early-integer", "before obligen_begin; move th"),
        ("unread", "no input is read"),
        ("changed", "`r` changed after obligen_end"),
        ("unwritten", "nothing wrote it"),
    ];
    fail(Limits::default(), Unmodelled, &cases);
}

#[test]
fn a_replay_gives_the_native_outputs() {
    let outputs = |a| PROGRAM.outputs("control", &[("a", a), ("n[0]", -5)]);
    assert_eq!(outputs(3).unwrap(), [Value::Finite(Dyadic::new(-2, 0))]);
    let outside = outputs(10).unwrap_err();
    assert!(outside.message.contains("`a` did not get a value in its range"), "{outside}");
}

#[test]
fn outside_obligen_a_harness_simply_runs() {
    let output = Command::new(PROGRAM.path()).arg("control").output().unwrap();
    assert!(output.status.success() && output.stdout.is_empty() && output.stderr.is_empty());
}
