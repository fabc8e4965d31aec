//! The marks, in each language.

use super::{Program, holds_on_samples};
use crate::numbers::Dyadic;
use crate::recorder::Value;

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
                (trace.name(id), i128::try_from([&range.lo, &range.hi][end]).unwrap())
            });
            let inputs: Vec<_> = ends.collect();
            let outputs = program.outputs("", &inputs).unwrap();
            let expected = inputs.iter().map(|(_, value)| Value::Finite(Dyadic::new(*value, 0)));
            assert!(outputs.into_iter().eq(expected), "{compiler}");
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
        let inputs: Vec<_> = trace.inputs().map(|(id, _)| (trace.name(id), 300)).collect();
        let outputs = program.outputs("", &inputs).unwrap();
        assert_eq!(outputs[0], Value::Finite(Dyadic::new(450_000 % 65521, 0)));
    }
}
