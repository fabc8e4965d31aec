//! Real libraries: the trace, run exactly, keeps the claims.

use super::extensions::skipped;
use super::{Outcome, Program, holds_on_samples, outcome, parse};

#[test]
fn each_kernel_of_openblas_solves_exactly() {
    let program = Program::build("blas_dtrsm.c", "gcc -O2 -lopenblas");
    let cores = [
        ("Prescott", true),
        ("Sandybridge", is_x86_feature_detected!("avx")),
        ("Haswell", is_x86_feature_detected!("avx2")),
        ("SkylakeX", is_x86_feature_detected!("avx512vl")),
    ];
    for (core, is_present) in cores {
        if !is_present {
            skipped(&format!("OpenBLAS's {core} kernel"));
            continue;
        }
        let text = program.text(&format!("20 7 OPENBLAS_CORETYPE={core}")).unwrap();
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
