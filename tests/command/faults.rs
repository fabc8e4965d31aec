//! Programs that are easy to record wrongly, from `tests/programs/faults`. They are model-written,
//! and their verdicts model-labelled.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::Sandbox;

const DIFFERS: &str = "the program differs from its trace: on the input";

/// The source, the compiler, the arguments, the verdict, and what an error says.
const FAULTS: [(&str, &str, &str, &str, &str); 18] = [
    ("chain_of_signs.c", "gcc -O2", "50", "proved", ""),
    ("claim_on_numbers.c", "gcc -O2", "", "error", "names no input or output"),
    ("clock.c", "gcc -O2", "", "error", "reads a clock"),
    ("early_cast.c", "gcc -O2", "", "error", "`b` is read before obligen_begin"),
    ("early_copy.c", "gcc -O2", "", "error", "`b` is read before obligen_begin"),
    ("early_in_place.c", "gcc -O2", "", "error", "`a` was overwritten before obligen_begin"),
    ("free_chosen.c", "gcc -O2", "", "refuted", ""),
    ("late_write.c", "gcc -O2", "", "error", "`r` changed after obligen_end"),
    ("musl_free.c", "musl-gcc -O2", "", "proved", ""),
    ("output_chosen.c", "gcc -O2", "", "error", "at an address that depends on the inputs"),
    ("own_fmod.c", "gcc -O2 -fno-builtin -static", "", "refuted", ""),
    ("own_fmod.c", "musl-gcc -O2 -fno-builtin -static", "", "refuted", ""),
    ("page_replaced.c", "gcc -O2", "1", "error", "no model with these arguments"),
    ("pop_to_stack.c", "gcc -O2", "", "refuted", ""),
    ("spurious_fault.c", "gcc -O0", "", "proved", ""),
    ("static_fmod.c", "gcc -O2 -static", "", "proved", ""),
    ("swapped_vectors.cpp", "g++ -O2", "", "refuted", ""),
    ("unchecked_side.c", "clang -O0", "", "refuted", ""),
];

/// `header` is the folder of obligen.h. Those that should be proved are checked together.
fn each_gets_its_verdict(header: &str, reason: impl Fn(&'static str) -> &'static str) {
    let (sandbox, mut emitted) = (Sandbox::new(), 0);
    for (number, (source, compiler, arguments, verdict, says)) in FAULTS.into_iter().enumerate() {
        let files = format!("-I\"$PROJECT/{header}\" \"$PROJECT/tests/programs/faults/{source}\"");
        sandbox.shell(&format!("{compiler} {files} -o fault{number} -lm")).exits(0);
        let program = format!("-- ./fault{number} {arguments}");
        if verdict == "proved" {
            sandbox.run(&format!("emit {program}")).exits(0);
            emitted += 1;
        } else {
            let output = sandbox.report(&format!("prove --out wrong {program}"));
            assert_eq!(output.column("verdict"), verdict, "{source}: {output:?}");
            output.says(reason(says));
        }
    }
    sandbox.run("check").exits(0).says(&format!("{emitted} of {emitted} proved"));
}

#[test]
fn with_todays_header() {
    each_gets_its_verdict("include", |reason| reason);
}

/// It does not stop at its first input, so only the native runs find an early use.
#[test]
fn with_the_released_header() {
    each_gets_its_verdict("tests/programs/released", |reason| {
        if reason.ends_with("before obligen_begin") { DIFFERS } else { reason }
    });
}
