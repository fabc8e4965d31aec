//! The recorder through the command: common C, a Rust crate, and a machine that forbids `ptrace`.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::{Sandbox, project};
use serde_json::Value;
use std::process::Command;

fn built_example(name: &str) -> String {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--offline", "--message-format=json", "--example", name]);
    let messages = cargo.current_dir(project("")).output().unwrap().stdout;
    let messages = serde_json::Deserializer::from_slice(&messages).into_iter::<Value>();
    let mut paths = messages.filter_map(|m| Some(m.ok()?["executable"].as_str()?.to_owned()));
    paths.find(|path| path.ends_with(name)).expect("the example builds")
}

#[test]
fn the_matrixmultiply_crate_is_proved_up_to_its_bound() {
    let example = built_example("matrix_product");
    // Eight products of 2^25 by 2^25 make 2^53.
    let report =
        Sandbox::new().report(&format!("prove --p 33554432,33554434 -- '{example}' 8 {{p}}"));
    assert_eq!(report.column("verdict"), "proved refuted", "{report:?}");
}

#[test]
fn common_reductions_are_proved_as_each_compiler_writes_them() {
    let sandbox = Sandbox::new();
    let files = "-I\"$PROJECT/include\" \"$PROJECT/tests/programs/idioms.c\" -lm";
    let builds = ["gcc -O2", "clang -O2", "clang -O3 -march=x86-64-v3"];
    for (number, build) in builds.iter().enumerate() {
        sandbox.shell(&format!("{build} {files} -o build{number}")).exits(0);
        let report = sandbox.report(&format!("prove --n 1..11 -- ./build{number}"));
        assert_eq!(report.column("verdict"), "proved ".repeat(10) + "refuted", "{report:?}");
    }
}

#[test]
fn where_ptrace_is_forbidden_only_a_marked_program_fails_and_says_why() {
    let sandbox = Sandbox::cold();
    let build = |name| {
        format!("gcc -w -I\"$PROJECT/include\" \"$PROJECT/tests/programs/{name}.c\" -o {name}")
    };
    sandbox.shell(&format!("{} && {}", build("without_ptrace"), build("misbehave"))).exits(0);
    sandbox.run("record -- ./misbehave control").exits(0).says("assert r ==");
    let refused = sandbox.shell("./without_ptrace obligen record -- ./misbehave control");
    assert_ne!(refused.says("--cap-add=SYS_PTRACE").status, 0);
    let printed = "./without_ptrace obligen record -- printf 'input a in [0, 9]\\nm = a * a\\n'";
    sandbox.shell(printed).exits(0).says("m = a * a");
}
