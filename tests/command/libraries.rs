//! The real libraries, as Debian ships them: each suite of `tests/programs/suites`.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::Sandbox;

/// Each case must get its verdict, and each refutation must be one that a user can repeat.
fn passes(suite: &str) {
    let sandbox = Sandbox::new();
    sandbox.shell("cp -r \"$PROJECT/tests/programs\" . && obligen header --c > programs/obligen.h");
    let cases = sandbox.report(&format!("prove programs/suites/{suite}.toml")).exits(0).cases();
    assert!(cases.iter().any(|case| case["verdict"] == "proved"));
    for case in cases.iter().filter(|case| case["verdict"] == "refuted") {
        assert_eq!(case["witness"]["replay"], "program", "{case}");
        assert!(case["witness"]["blame"]["location"].is_string(), "{case}");
        sandbox.shell(case["witness"]["reproduce"].as_str().unwrap()).exits(0);
    }
}

#[test]
fn openblas() {
    passes("openblas");
}

#[test]
fn fflas_fgemm() {
    passes("fflas_gemm");
}

#[test]
fn fflas_ftrsm() {
    passes("fflas_trsm");
}

#[test]
fn givaro() {
    passes("givaro");
}

#[test]
fn flint() {
    passes("flint");
}
