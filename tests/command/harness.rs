//! The command line on a program that uses the marks.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::Sandbox;

/// `./square P [MODE]` squares a float up to P, which is exact up to 4096. Each run leaves a line
/// in `runs`. The modes are what it does besides.
const SQUARE: &str = r#"
#include "obligen.h"
#define MODE(name) (argc > 2 && !strcmp(argv[2], name))
int main(int argc, char **argv) {
  static float a, b, spare[600];
  int again = getenv("OBLIGEN_INPUTS") != NULL;
  fputs("run\n", fopen("runs", "a"));
  if (again && MODE("crash")) abort();
  int corrected = again && MODE("differ"), unmodelled = MODE("unmodelled");
  obligen_input(&a, 0, atoi(argv[1]), "a");
  for (int i = 0; MODE("wide") && i < 600; i++) obligen_input(&spare[i], 0, 1, "spare%d", i);
  obligen_begin();
  b = a * a;
  if (unmodelled) __asm__("rcpss %0, %0" : "+x"(b));
  obligen_end();
  double exact = (double)a * a;
  if (corrected) obligen_output(&exact, "b");
  else obligen_output(&b, "b");
  obligen_assert("b == a * a");
}
"#;

fn built() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("square.c", SQUARE);
    sandbox.shell("obligen header --c > obligen.h && cc -O2 -g square.c -o square").exits(0);
    sandbox
}

#[test]
fn record_prints_the_same_trace_each_time_with_its_origins() {
    let sandbox = built();
    let trace = sandbox.run("record -- ./square 9").exits(0).says("square.c:13").stdout;
    assert_eq!(sandbox.run("record -- ./square 9").stdout, trace);
    assert!(trace.starts_with("begin\n") && trace.ends_with("end\n"), "{trace}");
    let output = sandbox.run("record -- ./square 9 unmodelled").exits(3).says("rcpss");
    assert_eq!(output.stdout, "");
}

#[test]
fn a_refutation_comes_from_the_program_and_can_be_repeated_without_obligen() {
    let sandbox = built();
    for command in ["scan -- ./square 4097", "prove -- ./square 4097 wide"] {
        let output = sandbox.report(command).exits(1).says("b is 16785408, and should be 16785409");
        let witness = &output.cases()[0]["witness"];
        assert_eq!([&witness["replay"], &witness["inputs"]["a"]], ["program", "4097"]);
        assert!(witness["blame"]["location"].as_str().unwrap().contains("square.c:13"));
        let inputs = if command.ends_with("wide") { 601 } else { 1 };
        assert_eq!(witness["inputs"].as_object().unwrap().len(), inputs);
        assert_eq!(sandbox.path("gappa-out").exists(), inputs > 1);
        sandbox.shell(witness["reproduce"].as_str().unwrap()).exits(0).says("b = 16785408");
    }
}

#[test]
fn a_failure_that_the_program_does_not_confirm_is_undecided() {
    let sandbox = built();
    for (mode, reason) in [("differ", "the program broke no claim"), ("crash", "crashed")] {
        let output = sandbox.report(&format!("scan -- ./square 4097 {mode}")).exits(1);
        assert_eq!(output.says(reason).column("verdict"), "undecided");
    }
}

#[test]
fn what_cannot_be_modelled_is_an_error() {
    let sandbox = built();
    let output = sandbox.report("prove -- ./square 9 unmodelled").exits(3).says("rcpss");
    assert_eq!(output.column("verdict"), "error");
    sandbox.run("limit -- ./square {p} unmodelled").exits(2).says("rcpss");
}

#[test]
fn a_stored_recording_is_never_refuted_and_runs_no_program() {
    let sandbox = built();
    sandbox.run("emit --p 4097 -- ./square").exits(0).says("`obligen prove -- ./square 4097`");
    sandbox.edit(
        "gappa-out/square_p4097/case.json",
        "\"command\"",
        "\"words\": [\"./square\"], \"command\"",
    );
    let output = sandbox.report("check").exits(1).says("run `obligen prove -- ./square 4097`");
    assert_eq!(output.column("verdict"), "undecided");
    sandbox.run("explain square_p4097").exits(0);
    assert_eq!(sandbox.read("runs"), "run\n");
}

#[test]
fn a_harness_is_proved_and_its_next_recording_is_cached() {
    let sandbox = built();
    let cached = || sandbox.report("prove -- ./square 4096").exits(0).column("cached");
    assert_eq!([cached(), cached()], ["false", "true"]);
}

#[test]
fn limit_finds_where_the_real_program_goes_wrong() {
    let output = built().report("limit -- ./square {p}").exits(0).says("4097 is refuted");
    assert_eq!(output.column("p"), "4096 4097");
}
