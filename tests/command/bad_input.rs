//! Each refusal is one line that names the fix, and nothing is written.

use crate::sandbox::{OBLIGEN, Sandbox, tree};

#[test]
fn a_bad_argument_gets_one_line_and_writes_nothing() {
    let sandbox = Sandbox::cold();
    sandbox.write("file", "");
    sandbox.write("k.trace", "format f32\ninput a in [0, 9]\nb = a * a\n");
    sandbox.write("other/_CoqProject", "-Q . Mine\n");
    sandbox.write("other/k/kernel.trace", "mine");
    let before = tree(&sandbox.path(""));
    for (arguments, fix) in [
        ("emit --n 1", "from 2 to"),
        ("emit --n 50..55", "from 2 to 54, or give --p"),
        ("emit --n 9..2", "write 2..9"),
        ("emit --n two", "such as 8"),
        ("emit --n -3", "such as 8"),
        ("emit --n 2..99999999999", "choose fewer"),
        ("emit --n 5000 --p 3", "choose one from 2 to"),
        ("emit --n 2 --p 1", "choose one from 2 to"),
        ("emit --n 2 --p -7", "whole number"),
        ("emit --n 2 --p 2^25 --format f32", "from 2 to 16777216"),
        ("emit --n 2 --p 2.5", "whole number"),
        ("emit --n 2 --p 9..2", "write 2..9"),
        ("scan axpy --p 2..2^60 --primes", "choose fewer"),
        ("scan dot --n 1..1000 --p 2..1000", "choose fewer"),
        ("scan axpy --p 24..28 --primes", "holds no prime"),
        ("scan --p 2^64..2^64+9 --primes -- true", "below 2^64"),
        ("scan --primes", "such as --p"),
        ("scan absent.trace --json new.json", "check the path"),
        ("prove -- ./absent", "no such program"),
        ("prove -- ./file", "not executable"),
        ("record -- ./absent", "no such program"),
        ("emit -- true {n}", "give --n"),
        ("emit --n 2 --p 3 -- true {p}", "write {n}"),
        ("emit --balanced -- true", "pass it to your program"),
        ("limit --p 3,5", "one modulus at a time"),
        ("emit --format f16", "use f32, f64"),
        ("emit dtrms", "the kernels are dtrsm"),
        ("emit dot --p 7", "dot needs --n"),
        ("emit axpy --p 7 --n 3", "leave it out"),
        ("emit ntt --n 12", "a power of two"),
        ("emit lz-trsm --n 4 --p 94906267", "from 2 to 94906266"),
        ("emit mulmod --whole", "leave the flag out"),
        ("emit k.trace --p 5", "leave it out"),
        ("emit k.trace ./k.trace", "rename a file"),
        ("emit k.trace absent.trace", "check the path"),
        ("emit k.trace --out other", "choose another --out"),
        ("emit --n 2 --out file", "choose another path"),
        ("prove --n 2 --coq-dir file/below", "choose another path"),
        ("prove --n 2 --coq-dir other", "choose an empty folder"),
        ("prove --n 2 --json absent/report.json", "check the path"),
        ("prove --n 2 --json - --junit -", "its own file"),
        ("prove --n 1 --json new.json", "from 2 to"),
        ("prove --n 2 --jobs 0", "1 or more"),
        ("prove --n 2 --timeout -1", "above zero"),
        ("check --shard 3/2", "I from 1 to N"),
        ("check", "run `obligen emit` first"),
        ("limit --n 4 --p 5", "leave out --p"),
        ("limit --p 5 -- ./absent", "could not run"),
    ] {
        let output = sandbox.run(arguments).exits(2).says(fix);
        assert_eq!((output.stdout.len(), output.stderr.lines().count()), (0, 1), "{output:?}");
        assert!(
            tree(&sandbox.path("")) == before && !sandbox.path("gappa-out").exists(),
            "{arguments}"
        );
    }
}

#[test]
fn a_mistake_in_a_file_shows_the_file_line_snippet_and_cause() {
    let sandbox = Sandbox::cold();
    sandbox.write("k.trace", "format f32\ninput a in [0, 9]\n\nb = a * c\n");
    sandbox
        .run("prove k.trace")
        .exits(2)
        .says("error: unknown name `c`")
        .says("k.trace:4:9")
        .says("4 | b = a * c");
    sandbox.run("prove k.trace --format f64").exits(2).says("--format says f64");
}

#[test]
fn an_unknown_case_is_refused_with_an_example() {
    let sandbox = Sandbox::cold();
    sandbox.run("emit --n 2").exits(0);
    sandbox.run("check absent").exits(2).says("such as dtrsm_n2_");
}

#[test]
fn a_folder_from_a_newer_release_says_so() {
    let sandbox = Sandbox::cold();
    sandbox
        .shell(
            "obligen emit --n 2 && sed -i 's/\"schema\": 1/\"schema\": 2/' gappa-out/*/case.json",
        )
        .exits(0);
    sandbox.run("check").exits(3).says("newer obligen");
}

#[test]
fn a_missing_prover_gets_the_install_command_once() {
    let sandbox = Sandbox::cold();
    let output = sandbox.shell(&format!("PATH=/nowhere '{OBLIGEN}' prove --n 2..5")).exits(3);
    assert_eq!(output.stdout.matches("apt-get install gappa coq libcoq-gappa").count(), 1);
    let output = sandbox.report("check --coqc ./absent").exits(3).says("no coqc at ./absent");
    assert_eq!(output.column("verdict"), "error error error error");
}
