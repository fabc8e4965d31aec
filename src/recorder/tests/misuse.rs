//! A harness that misuses its marks on a rare input, and faults in the model itself.

use super::{Program, parse};
use crate::native;
use crate::process::Limits;
use crate::recorder::{Purpose, review};
use std::sync::LazyLock;

static BUILDS: LazyLock<[Program; 3]> = LazyLock::new(|| {
    ["gcc -O0 -g", "gcc -O2 -g", "clang -O2 -g"].map(|how| Program::build("misuse.c", how))
});

/// All that comes before a proof. It gives the warnings, or the error.
fn examine(program: &Program, arguments: &str) -> Result<Vec<String>, String> {
    let outcome = program.record(arguments, Purpose::Proof).and_then(|recorded| {
        let trace = parse(&recorded.trace);
        let warnings = review(&trace, &recorded.marks)?;
        let runs = native::compare(&trace, &recorded, &program.with(arguments), Limits::default())?;
        assert!(runs >= 6, "{arguments}: only {runs} runs");
        Ok([recorded.subject.warnings, warnings].concat())
    });
    outcome.map_err(|failure| failure.message)
}

#[test]
fn a_misuse_is_caught_by_the_watch_alone() {
    let cases = [
        ("early-test", "misuse.c:19: the input `a` is read before obligen_begin"),
        ("early-copy", "misuse.c:20: the input `a` is read before obligen_begin"),
        ("early-write", "the input `a` was overwritten before obligen_begin"),
        ("late-write", "`r` changed after obligen_end"),
        ("chosen-index", "`r` is at an address that depends on the inputs"),
    ];
    for (program, (how, reason)) in BUILDS.iter().flat_map(|b| cases.map(|case| (b, case))) {
        let message = program.record(how, Purpose::Proof).unwrap_err().message;
        assert!(message.contains(reason), "{how}: {message}");
    }
}

#[test]
fn a_harness_may_print_its_cells_and_test_its_results() {
    for program in &*BUILDS {
        for how in ["control", "early-print", "prints", "checks-itself"] {
            assert_eq!(examine(program, how), Ok(vec![]), "{how}");
        }
    }
}

#[test]
fn a_misuse_that_cannot_be_watched_is_caught_by_a_native_run() {
    for (how, reason) in [
        ("late-write-and-print", "`r` is 0, and the trace gives 77777"),
        ("claim-from-data", "it marks the claim `r >= 1000000`"),
    ] {
        let message = examine(&BUILDS[1], how).unwrap_err();
        assert!(message.contains("the input a=777777 b=") && message.contains(reason), "{message}");
    }
}

#[test]
fn what_is_doubtful_gets_a_warning() {
    for (how, expected) in [
        ("unread", "misuse.c:18: `spare` is never read"),
        ("constant-output", "`zero` depends on no input"),
        ("empty-claim", "claims nothing at this size"),
        ("long-wait", "misuse.c:23: the harness could not be watched from here on"),
    ] {
        let warnings = examine(&BUILDS[1], how).unwrap();
        assert!(matches!(&warnings[..], [only] if only.contains(expected)), "{warnings:?}");
    }
}

#[test]
fn a_model_that_writes_elsewhere_than_the_processor_is_refused() {
    let program = Program::build("planted.c", "gcc -O0");
    program.text("control").unwrap();
    for fault in ["stray-write", "no-write"] {
        let message = program.text(&format!("PLANTED_FAULT={fault}")).unwrap_err().message;
        assert!(message.contains("`imul") && message.contains("writes other bytes"), "{message}");
    }
}

#[test]
fn native_runs_catch_faults_in_the_model_on_sides_that_the_recorded_run_does_not_take() {
    let program = Program::build("planted.c", "gcc -O0");
    assert_eq!(examine(&program, "control"), Ok(vec![]));
    for (fault, output) in
        [("lost-store", "stored"), ("off-by-one", "product"), ("wrong-sign", "difference")]
    {
        let arguments = format!("PLANTED_FAULT={fault}");
        program.text(&arguments).expect("the recorder does not notice");
        let message = examine(&program, &arguments).unwrap_err();
        assert!(message.contains("differs from its trace: on the input a="), "{fault}: {message}");
        assert!(message.contains(&format!("`{output}` is")), "{fault}: {message}");
    }
}
