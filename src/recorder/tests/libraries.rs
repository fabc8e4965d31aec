//! Real libraries and every language of the marks: the trace, run exactly, keeps the claims.

use super::{Outcome, Program, holds_on_samples, outcome, parse};
use crate::numbers::Dyadic;
use crate::process::Limits;
use crate::recorder::replay::Value;
use crate::recorder::{Output, replay, run};

#[test]
fn each_kernel_of_openblas_solves_exactly() {
    let program = Program::build("blas_dtrsm.c", "gcc -O2 -lopenblas");
    let cores = [
        ("Prescott", true),
        ("Sandybridge", is_x86_feature_detected!("avx")),
        ("Haswell", is_x86_feature_detected!("avx2")),
    ];
    for (core, _) in cores.into_iter().filter(|(_, is_present)| *is_present) {
        let setting = ["env".into(), format!("OPENBLAS_CORETYPE={core}").into()];
        let command = [&setting[..], &program.with("20 7")].concat();
        let output = run(&command, Limits::default(), &|_| {}).unwrap();
        let Output::Recorded(text) = output else { panic!("{core} was not recorded") };
        assert!(text.contains(&format!("_{}+0x", core.to_uppercase())), "{text}");
        holds_on_samples(&parse(&text));
    }
    // One past the largest modulus, an odd product rounds.
    let trace = program.trace("2 94906268");
    assert_eq!(outcome(&trace, &[0, 94906267, 94906267]).0, Outcome::BreaksClaim);
}

#[test]
fn flint_multiplies_by_a_floating_point_inverse() {
    let program = Program::build("flint_mulmod.c", "gcc -O2 -lflint -lgmp");
    holds_on_samples(&program.trace("1125899906842597"));
}

#[test]
fn the_header_is_clean_in_c_and_cpp_and_takes_every_type() {
    let warnings = "-O2 -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wcast-qual -Werror";
    let compilers =
        ["gcc -std=c11 -fopenmp", "clang -std=c11", "g++ -std=c++11", "clang++ -Wno-deprecated"];
    for compiler in compilers {
        let program = Program::build("cells.c", &format!("{compiler} {warnings}"));
        let trace = program.trace("");
        holds_on_samples(&trace);
        for end in 0..2 {
            let ends = trace.inputs().map(|(id, range)| {
                (trace.name(id).to_owned(), i128::try_from([&range.lo, &range.hi][end]).unwrap())
            });
            let inputs: Vec<_> = ends.collect();
            let outputs = replay(&program.with(""), &inputs, Limits::default()).unwrap().outputs;
            let expected = inputs.iter().map(|(_, value)| Value::Finite(Dyadic::new(*value, 0)));
            assert!(outputs.into_iter().map(|(_, value)| value).eq(expected), "{compiler}");
        }
    }
}

#[test]
fn rust_is_recorded_in_debug_and_in_release() {
    for level in ["0", "3"] {
        let program =
            Program::build("reduce.rs", &format!("rustc --edition=2024 -g -Copt-level={level}"));
        let trace = program.trace("");
        holds_on_samples(&trace);
        let inputs: Vec<_> =
            trace.inputs().map(|(id, _)| (trace.name(id).to_owned(), 300)).collect();
        let outputs = replay(&program.with(""), &inputs, Limits::default()).unwrap().outputs;
        assert_eq!(outputs[0], ("r".into(), Value::Finite(Dyadic::new(450_000 % 65521, 0))));
    }
}
