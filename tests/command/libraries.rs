//! The real libraries, as Debian ships them: each run of `tests/programs/verdicts.txt`.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::{Sandbox, project};

/// Builds a harness with these flags, unless it is built, and gives its name.
fn harness(sandbox: &Sandbox, source: &str, flags: &str) -> String {
    let (stem, language) = source.split_once('.').unwrap();
    let name = format!("{stem}{}", flags.replace(|c: char| !c.is_alphanumeric(), ""));
    let libraries = match stem.split('_').next().unwrap() {
        "blas" => "-lopenblas",
        "fflas" => "-fopenmp -lgivaro -lgmpxx -lgmp -lopenblas",
        "givaro" => "-DNDEBUG -lgivaro -lgmpxx -lgmp",
        _ => "-lflint -lgmp",
    };
    if !sandbox.path(&name).exists() {
        let compiler = if language == "c" { "gcc" } else { "g++" };
        let files =
            format!("-I\"$PROJECT/include\" \"$PROJECT/tests/programs/{source}\" -o {name}");
        sandbox.shell(&format!("{compiler} {flags} {files} {libraries}")).exits(0);
    }
    name
}

/// The runs whose source starts with `prefix`. Those that should be proved are checked together.
fn each_run_gets_its_verdict(prefix: &str) {
    let table = std::fs::read_to_string(project("tests/programs/verdicts.txt")).unwrap();
    let (sandbox, mut emitted) = (Sandbox::new(), 0);
    for row in table.lines().filter(|row| row.starts_with(prefix)) {
        let [source, flags, arguments, verdict] = row.split(" | ").collect::<Vec<_>>()[..] else {
            panic!("{row} does not have four fields");
        };
        let program = format!("./{} {arguments}", harness(&sandbox, source, flags));
        if verdict == "proved" {
            sandbox.run(&format!("emit -- {program}")).exits(0);
            emitted += 1;
            continue;
        }
        let case = &sandbox.report(&format!("prove --out wrong -- {program}")).exits(1).cases()[0];
        assert_eq!(case["verdict"], verdict, "{case}");
        assert_eq!(case["witness"]["replay"], "program", "{case}");
        assert!(case["witness"]["blame"]["location"].is_string(), "{case}");
        sandbox.shell(case["witness"]["reproduce"].as_str().unwrap()).exits(0);
    }
    sandbox.run("check").exits(0).says(&format!("{emitted} of {emitted} proved"));
}

#[test]
fn openblas() {
    each_run_gets_its_verdict("blas_");
}

#[test]
fn fflas_fgemm() {
    each_run_gets_its_verdict("fflas_gemm");
}

#[test]
fn fflas_ftrsm() {
    each_run_gets_its_verdict("fflas_trsm");
}

#[test]
fn givaro() {
    each_run_gets_its_verdict("givaro_");
}

#[test]
fn flint() {
    each_run_gets_its_verdict("flint_");
}
