//! The command line on a program that uses the marks.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]

use crate::sandbox::Sandbox;
use serde_json::Value;

/// `./square P [MODE]` squares a float up to P, which is exact up to 4096. Each run leaves a line
/// in `runs`. The modes are what it does besides.
const SQUARE: &str = r#"
#include "obligen.h"
#define MODE(name) (argc > 2 && !strcmp(argv[2], name))
int main(int argc, char **argv) {
  static float a, b, spare[600];
  int again = getenv("OBLIGEN_INPUTS") != NULL;
  fputs("run\n", fopen("runs", "a"));
  if (again && MODE("crash")) fputs("\033[2J", stderr), abort();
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
        let reproduce = witness["reproduce"].as_str().unwrap();
        assert!(reproduce.starts_with("OBLIGEN_INPUTS=a=4097 ./square 4097"), "{reproduce}");
        sandbox.shell(reproduce).exits(0).says("b = 16785408");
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
    let runs = sandbox.read("runs");
    sandbox.edit(
        "gappa-out/square_p4097/case.json",
        "\"command\"",
        "\"words\": [\"./square\"], \"command\"",
    );
    let output = sandbox.report("check").exits(1).says("run `obligen prove -- ./square 4097`");
    assert_eq!(output.column("verdict"), "undecided");
    sandbox.run("explain square_p4097").exits(0);
    assert_eq!(sandbox.read("runs"), runs);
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

#[test]
fn a_long_list_of_inputs_goes_in_a_file() {
    let sandbox = Sandbox::cold();
    sandbox.write(
        "sum.c",
        r#"#include "obligen.h"
        int a[30], r;
        int main(void) {
          obligen_inputs(a, 30, 0, 1, "a");
          obligen_begin();
          for (int i = 0; i < 30; i++) r += a[i];
          obligen_end();
          obligen_output(&r, "r");
          obligen_assert("r > 0");
        }"#,
    );
    sandbox.shell("obligen header --c > obligen.h && cc sum.c -o sum").exits(0);
    let output = sandbox.shell("OPENBLAS_CORETYPE=Prescott obligen prove --json - -- ./sum");
    let reproduce = &output.exits(1).cases()[0]["witness"]["reproduce"];
    assert_eq!(reproduce, "OBLIGEN_INPUTS='@gappa-out/failing-cases/sum.inputs' ./sum");
    sandbox.shell(reproduce.as_str().unwrap()).exits(0).says("r = 0");
}

#[test]
fn a_program_that_differs_from_its_trace_is_not_proved_and_sends_no_escape() {
    let sandbox = built();
    let output = sandbox.run("prove -- ./square 9 crash").exits(3);
    let output = output.says("on the input a=9, the program crashed").says("[2J");
    assert!(!(output.stdout + &output.stderr).contains('\x1b'));
}

#[test]
fn a_case_says_what_it_is_about() {
    let sandbox = Sandbox::cold();
    let source = "\"$PROJECT/examples/blas_dot.c\"";
    sandbox.shell(&format!("cc -I\"$PROJECT/include\" {source} -o dot -lopenblas -lm")).exits(0);
    let variables = "OPENBLAS_CORETYPE=Prescott MKL_CBWR=AVX2";
    sandbox.shell(&format!("{variables} obligen emit -- ./dot 4 101")).exits(0);
    let manifest: Value = sandbox.read("gappa-out/dot_4_101/case.json").parse().unwrap();
    let subject = &manifest["source"]["subject"];

    let libraries = subject["libraries"].as_array().unwrap();
    let files = libraries.iter().chain([&subject["program"]]);
    let line = |file: &Value| {
        format!("{}  {}\n", file["sha256"].as_str().unwrap(), file["path"].as_str().unwrap())
    };
    sandbox.write("digests", &files.map(line).collect::<String>());
    sandbox.shell("sha256sum --check digests").exits(0).says("/dot: OK").says("libopenblas");
    assert_eq!(subject["variables"]["OPENBLAS_CORETYPE"], "Prescott");
    assert!(subject["variables"]["MKL_CBWR"].is_null(), "{subject}");
    assert!(subject["native_runs"].as_u64() >= Some(6), "{subject}");
}

#[test]
fn a_mistake_in_a_claim_is_shown_at_the_line_of_the_harness() {
    let sandbox = Sandbox::cold();
    sandbox
        .shell("cc -I\"$PROJECT/include\" \"$PROJECT/tests/programs/misuse.c\" -o misuse")
        .exits(0);
    sandbox.run("emit -- ./misuse mistyped-claim").exits(3).says("`c`").says("misuse.c:40");
}

#[test]
fn the_rust_marks_are_one_module_with_no_dependency() {
    let sandbox = Sandbox::cold();
    let harness = "sed '/#.path/d' \"$PROJECT/tests/programs/reduce.rs\" > main.rs";
    let build = "rustc --edition=2021 -O -D warnings main.rs";
    sandbox.shell(&format!("obligen header --rust > marks.rs && {harness} && {build}")).exits(0);
    sandbox.run("emit -- ./main").exits(0);
    assert!(sandbox.read("gappa-out/main/case.json").contains("\"warnings\": []"));
}

#[test]
fn the_python_marks_take_any_buffer() {
    let sandbox = Sandbox::new();
    let copy = "cp \"$PROJECT/tests/programs/buffers.py\" .";
    sandbox.shell(&format!("obligen header --python > obligen.py && {copy}")).exits(0);
    let native = "OBLIGEN_INPUTS='a[1]=-3 g[0][1]=2' /usr/bin/python3 buffers.py";
    sandbox.shell(native).exits(0).says("h[0][1] = 2\nh[1][0] = 9").says("b[1] = -3\nb[2] = 5");
    sandbox.run("prove -- /usr/bin/python3 buffers.py").exits(0);
    let early = sandbox.run("prove -- /usr/bin/python3 buffers.py early");
    early.exits(3).says("`a[0]` is read before obligen_begin");
}
