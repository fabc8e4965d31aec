//! Programs that are wrong on one input, or that pass data through what has no model.

use super::{Outcome, Program, outcome};
use crate::recorder::FailureKind;
use std::sync::LazyLock;

const RARE: i128 = 777;

static BUILDS: LazyLock<[(&str, Program); 3]> = LazyLock::new(|| {
    ["gcc -O0 -lm", "gcc -O2 -lm", "clang -O2 -lm"].map(|how| (how, Program::build("paths.c", how)))
});

/// Each kernel has this outcome on the rare input and on no other, and its control has none.
fn only_the_rare_input_is(expected: Outcome, kernels: &str) {
    let mut wrong = Vec::new();
    for ((how, program), kernel) in
        BUILDS.iter().flat_map(|b| kernels.split(' ').map(move |k| (b, k)))
    {
        for rare in [RARE, -1] {
            let trace = match program.text(&format!("{kernel} {rare}")) {
                Ok(text) => super::parse(&text),
                Err(failure) => {
                    wrong.push(format!("{how}: {kernel} {rare}: {failure}"));
                    continue;
                }
            };
            for a in [0, 1, RARE - 1, RARE, RARE + 1, 1000] {
                let (found, _) = outcome(&trace, &[a]);
                if found != *if a == rare { &expected } else { &Outcome::Holds } {
                    wrong.push(format!("{how}: {kernel} {rare}: {found:?} at {a}"));
                }
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_rare_path_is_in_the_trace() {
    only_the_rare_input_is(
        Outcome::BreaksClaim,
        "branch nested early_return flag_in_memory integer mask mask_bits pointer \
         store_through_pointer conversion wrap short_loop skipped_zeros copy freed root \
         guarded_root sign_of_zero common_bits divisor shift_count longest_loop unused_estimate \
         flags_cleared",
    );
}

#[test]
fn a_rare_path_that_has_no_model_must_be_proved_never_taken() {
    only_the_rare_input_is(
        Outcome::Unprovable,
        "aborts prints crashes spins long_loop rare_estimate rare_x87 rare_rounding rare_nan \
         nan_between_tests overflow underflowed_sign by_zero other_exponent dead_overflow \
         dead_conversion overlapping_masks",
    );
}

#[test]
fn data_that_pass_through_what_has_no_model_are_refused() {
    let reasons = [
        ("estimate", "without -ffast-math"),
        ("x87", "x87"),
        ("lookup", "an address or a length that depends on the inputs"),
        ("length", "depends on the inputs"),
        ("bits", "uses the bits of a float as an integer"),
        ("text", "libc.so"),
        ("system_call", "is a system call on data"),
        ("pipe_back", "is system call"),
        ("jump", "jumps to an address that depends on the inputs"),
        ("rounding", "rounding mode"),
        ("rounding_on_one_side", "do not meet again"),
        ("flush", "flush to zero"),
        ("exceptions", "exception flags"),
        ("underflow", "exception flags"),
        ("raised_on_one_side", "exception flags"),
        ("clock_", "`rdtsc` reads a clock"),
        ("infinity", "an infinity or a NaN"),
        ("data_loop", "a loop whose number of rounds depends on the inputs"),
    ];
    let mut wrong = Vec::new();
    for ((how, program), (kernel, reason)) in BUILDS.iter().flat_map(|b| reasons.map(|r| (b, r))) {
        match program.text(&format!("{kernel} -1")) {
            Err(e) if e.kind == FailureKind::Unmodelled && e.message.contains(reason) => {}
            other => wrong.push(format!("{how}: {kernel}: {other:?}")),
        }
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn a_refusal_lists_every_instruction_that_has_no_model() {
    for (how, program) in &*BUILDS {
        let message = program.text("three_kinds -1").unwrap_err().message;
        for name in ["`fld", "`rcpss", "`rsqrtss"] {
            assert_eq!(message.matches(name).count(), 1, "{how}: {message}");
        }
    }
}

#[test]
fn places_are_source_lines_where_the_program_has_them() {
    let source = std::fs::read_to_string(super::project("tests/programs/paths.c")).unwrap();
    let line = |kernel| source.lines().position(|line| line.contains(kernel)).unwrap() + 1;
    let (with, without) = (Program::build("paths.c", "gcc -O2 -g -lm"), &BUILDS[1].1);
    let message = with.text("estimate -1").unwrap_err().message;
    assert!(message.contains(&format!("paths.c:{}: `rcpss", line("(estimate)"))), "{message}");
    assert!(with.text("branch 7").unwrap().contains(&format!("paths.c:{} <- ", line("(branch)"))));
    assert!(without.text("branch 7").unwrap().contains("  # @ harness:branch+0x"));
    let guard = without.text("aborts 7").unwrap();
    assert!(
        guard.contains("assert _guard1 == 0  # @ the claim that this never happens"),
        "{guard}"
    );
}
