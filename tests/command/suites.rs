//! Suite files: their keys, their builds, their expectations and their shards.

use crate::sandbox::Sandbox;

/// Prints the trace of a square in `f32`, which is exact up to a modulus of 4097.
const SQUARE: &str = r#"printf 'format f32\ninput a in [0, %s - 1]\nb = a * a\n' "${1:-$P}""#;

const SUITE: &str = r#"
[[proof]]
name = "square"
build = "cp square.sh square && echo >> builds"
run = ["./square", "{p}"]
p = "4090..4097"
primes = true

[[proof]]
name = "too-far"
build = "cp square.sh square && echo >> builds"
run = ["./square"]
env = { P = 4098 }
expect = "refuted"

[[proof]]
name = "file"
trace = "traces/k.trace"
"#;

/// A library whose proofs are in `lib/`, below where obligen runs.
fn library(sandbox: Sandbox) -> Sandbox {
    sandbox.script("lib/square.sh", SQUARE);
    sandbox.write("lib/traces/k.trace", "input a in [0, 9]\nb = -a\n");
    sandbox.write("lib/proofs.toml", SUITE);
    sandbox
}

#[test]
fn a_suite_passes_when_every_case_has_its_expected_verdict() {
    let sandbox = library(Sandbox::new());
    let output = sandbox.report("prove lib/proofs.toml").exits(0);
    assert_eq!(output.column("name"), "square_p4091 square_p4093 too-far file");
    assert_eq!(output.column("verdict"), "proved proved refuted proved");
    assert_eq!(sandbox.read("lib/builds"), "\n");
    sandbox.run("check").exits(0);
    sandbox.shell("cd lib && obligen scan proofs.toml").exits(0);

    sandbox.edit("lib/proofs.toml", "4098", "4093");
    sandbox.run("scan lib/proofs.toml").exits(1);
    sandbox.edit("lib/proofs.toml", "name = \"file\"", "name = \"file\"\nexpect = \"undecided\"");
    assert_eq!(
        sandbox.report("prove lib/proofs.toml --only file").exits(1).column("cached"),
        "true"
    );
}

#[test]
fn a_shard_builds_and_emits_only_its_own_cases() {
    let sandbox = library(Sandbox::new());
    let shard = |flags| sandbox.report(&format!("prove lib/proofs.toml {flags}")).exits(0);
    assert_eq!(shard("--shard 4/4").column("name"), "file");
    assert!(!sandbox.path("lib/builds").exists());
    assert_eq!(sandbox.shell("ls gappa-out").stdout, "file\n");
    assert_eq!(shard("--shard 1/2").column("name"), "square_p4091 too-far");
    assert_eq!(shard("--shard 2/2 --only square --only file").column("name"), "square_p4093");
}

#[test]
fn a_build_that_fails_or_hangs_fails_its_own_cases_alone() {
    for (build, message, cause) in [
        ("echo no such header >&2; false", "no such header", "other"),
        ("sleep 600", "timed out", "timeout"),
    ] {
        let sandbox = library(Sandbox::cold());
        sandbox.edit("lib/proofs.toml", "cp square.sh square && echo >> builds", build);
        let output = sandbox.report("scan lib/proofs.toml --timeout 2").exits(3).says(message);
        assert_eq!(output.column("verdict"), "error error error unchecked");
        assert_eq!(output.cases()[0]["cause"], cause);
    }
}

#[test]
fn a_build_may_not_replace_the_program_of_another_proof() {
    let sandbox = library(Sandbox::cold());
    let with_build = |build| {
        let proof = format!("[[proof]]\nname = 'b'\nbuild = '{build}'\nrun = ['./square', 5]\n");
        sandbox.write("lib/proofs.toml", &format!("{SUITE}{proof}"));
        sandbox.run("emit lib/proofs.toml")
    };
    with_build("cp square.sh square").exits(0);
    with_build("echo >> square").exits(2).says("give each its own file");

    let wrapped = |name, build| {
        format!("[[proof]]\nname = '{name}'\nbuild = '{build}'\nrun = ['env', './square', 5]\n")
    };
    let proofs = [wrapped("a", "cp square.sh square"), wrapped("b", "echo >> square")];
    sandbox.write("lib/proofs.toml", &proofs.concat());
    sandbox.run("emit lib/proofs.toml").exits(2).says("give each its own file");
}

#[test]
fn a_mistake_names_its_line_and_nothing_is_run() {
    let sandbox = library(Sandbox::cold());
    for (old, new, cause, line) in [
        ("expect =", "expected =", "unknown field `expected`", 14),
        ("\"refuted\"", "\"error\"", "expected one of `proved`, `refuted`, `undecided`", 14),
        ("4090..4097", "9..2", "`p` 9..2 is empty; write 2..9", 6),
        ("p = \"4090..4097\"", "p = 2.5", "expected a number, a string", 6),
        ("p = \"4090..4097\"\n", "", "`primes` picks among the moduli of `p`", 6),
        ("[\"./square\"]", "[\"./square\", \"{n}\"]", "hold {n}; give `n`", 12),
        ("[\"./square\"]", "[]", "name a program", 12),
        ("trace = \"traces/k.trace\"", "run = ['./absent']", "there is no such program", 18),
        ("trace = \"traces/k.trace\"", "", "one of `run` and `trace`", 17),
        ("k.trace\"", "k.trace\"\nn = 3", "only a proof with `run` takes this", 19),
        ("name = \"file\"\n", "", "missing field `name`", 16),
        ("name = \"file\"", "name = \"file", "string", 17),
    ] {
        sandbox.write("lib/proofs.toml", SUITE);
        sandbox.edit("lib/proofs.toml", old, new);
        let output = sandbox.run("emit lib/proofs.toml").exits(2);
        output.says(cause).says(&format!("lib/proofs.toml:{line}:"));
    }
    sandbox.write("lib/proofs.toml", SUITE);
    sandbox.write("empty.toml", "# Nothing yet.\n");
    for (arguments, cause) in [
        ("lib/proofs.toml --only sqare", "the names are file, square, too-far"),
        ("lib/proofs.toml --p 7", "a suite has its own keys"),
        ("lib/proofs.toml lib/proofs.toml", "rename a proof"),
        ("empty.toml", "lists no proof"),
        ("--n 2 --only square", "name a .toml file"),
    ] {
        sandbox.run(&format!("emit {arguments}")).exits(2).says(cause);
    }
    assert!(!sandbox.path("lib/builds").exists() && !sandbox.path("gappa-out").exists());
}

#[test]
fn a_suite_reads_alike_however_an_editor_saves_it() {
    let sandbox = library(Sandbox::cold());
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let windows = format!("\u{feff}# Caf\u{e9}{SUITE}").replace('\n', "\r\n");
    let saved: [Vec<u8>; 5] = [
        utf16(&windows, u16::to_le_bytes),
        utf16(&windows, u16::to_be_bytes),
        windows.into(),
        SUITE.replace('\n', "\r").into(),
        [b"# Caf\xe9", SUITE.as_bytes()].concat(),
    ];
    for bytes in saved {
        std::fs::write(sandbox.path("lib/proofs.toml"), bytes).unwrap();
        let output = sandbox.report("scan lib/proofs.toml").exits(0);
        assert_eq!(output.column("verdict"), "unchecked unchecked refuted unchecked");
    }
}
