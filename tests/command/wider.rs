//! Programs for today's processors: those in `tests/programs/wider`, OpenBLAS and Eigen.
//!
//! The programs are model-written and model-labelled. Each starts with `// KEY: VALUE` lines: the
//! verdict to `expect`, what an error `says`, its compiler `flags`, and the extensions that it
//! `needs`, as `/proc/cpuinfo` names them.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::{Sandbox, project};
use std::fs;
use std::io::Write;

/// Whether the processor has these extensions. If not, it says so past the capture of output.
#[expect(clippy::explicit_write, reason = "the macros that print are captured")]
fn can_run(what: &str, extensions: &str) -> bool {
    let processor = fs::read_to_string("/proc/cpuinfo").unwrap();
    let has = |extension| processor.split_whitespace().any(|flag| flag == extension);
    let missing = extensions.split_whitespace().find(|&extension| !has(extension));
    if let Some(extension) = missing {
        writeln!(std::io::stderr(), "skipped {what}, as this processor lacks {extension}").unwrap();
    }
    missing.is_none()
}

fn build(sandbox: &Sandbox, compiler: &str, source: &str, name: &str, flags: &str) {
    let files = format!("-I\"$PROJECT/include\" \"$PROJECT/tests/programs/{source}\" -o {name}");
    sandbox.shell(&format!("{compiler} {files} {flags}")).exits(0);
}

#[test]
fn each_program_gets_its_verdict() {
    let (sandbox, mut emitted) = (Sandbox::new(), 0);
    for entry in fs::read_dir(project("tests/programs/wider")).unwrap() {
        let path = entry.unwrap().path();
        let (name, text) =
            (path.file_stem().unwrap().to_str().unwrap(), fs::read_to_string(&path).unwrap());
        let field = |key| text.lines().find_map(|line| line.strip_prefix(&format!("// {key}: ")));
        if !can_run(name, field("needs").unwrap_or("")) {
            continue;
        }
        build(&sandbox, "gcc", &format!("wider/{name}.c"), name, field("flags").unwrap());
        if field("expect") == Some("proved") {
            sandbox.run(&format!("emit -- ./{name}")).exits(0);
            emitted += 1;
        } else {
            let report = sandbox.report(&format!("prove --out wrong -- ./{name}"));
            let report = report.says(field("says").unwrap_or("\"replay\": \"program\""));
            assert_eq!(Some(&*report.column("verdict")), field("expect"), "{report:?}");
        }
    }
    sandbox.run("check").exits(0).says(&format!("{emitted} of {emitted} proved"));
}

#[test]
fn the_avx512_kernels_of_openblas_and_eigen_are_proved() {
    if !can_run("OpenBLAS and Eigen with AVX-512", "avx512vl avx512dq avx512bw") {
        return;
    }
    let sandbox = Sandbox::new();
    build(&sandbox, "gcc", "blas_dgemm.c", "dgemm", "-O2 -lopenblas");
    build(&sandbox, "gcc", "blas_dtrsm.c", "dtrsm", "-O2 -lopenblas");
    build(
        &sandbox,
        "g++",
        "eigen_product.cpp",
        "eigen",
        "-O2 -g -march=native -I/usr/include/eigen3",
    );
    for (program, place) in [
        ("dgemm 13 16777213", "_SKYLAKEX+0x"),
        ("dtrsm 26 3", "_SKYLAKEX+0x"),
        ("eigen 13 16777213", "AVX512/PacketMath.h"),
    ] {
        let obligen = "OPENBLAS_CORETYPE=SkylakeX obligen";
        sandbox.shell(&format!("{obligen} record -- ./{program}")).exits(0).says(place);
        sandbox.shell(&format!("{obligen} emit -- ./{program}")).exits(0);
    }
    sandbox.run("check").exits(0).says("3 of 3 proved");
}
