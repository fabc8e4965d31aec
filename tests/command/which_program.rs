//! A stored case stands for one program, and only while that program still gives its trace.

use crate::sandbox::Sandbox;

fn printing(largest: u32) -> String {
    format!(r"printf 'format f32\ninput a in [0, {largest}]\nb = a * a\n'")
}

#[test]
fn a_program_that_gives_no_trace_voids_its_stored_case() {
    let sandbox = Sandbox::new();
    sandbox.script("k", &printing(9));
    sandbox.run("prove -- ./k").exits(0);
    for command in ["emit", "prove"] {
        sandbox.script("k", "echo broken >&2; exit 1");
        sandbox.run(&format!("{command} -- ./k")).exits(3);
        let output =
            sandbox.report("check").exits(3).says("gave no trace when it was last emitted");
        assert_eq!(output.says("broken").column("verdict"), "error");
        sandbox.run("explain k").exits(2).says("gave no trace");

        sandbox.script("k", &printing(9));
        assert_eq!(sandbox.report("prove -- ./k").exits(0).column("cached"), "true");
    }
}

#[test]
fn two_programs_of_one_name_keep_a_case_each() {
    let sandbox = Sandbox::new();
    sandbox.script("a/gcc/mm", &printing(4097));
    sandbox.script("a/clang/mm", &printing(9));
    sandbox.shell("cd a && obligen emit -- gcc/mm").exits(0);
    for line in [
        "cd a && obligen emit -- clang/mm",
        "cd a/clang && obligen emit --out ../gappa-out -- ./mm",
    ] {
        sandbox.shell(line).exits(0).says("is kept as mm_in_clang");
    }
    let output = sandbox.report("check --out a/gappa-out").exits(1);
    assert_eq!(
        (output.column("name"), output.column("verdict")),
        ("mm mm_in_clang".into(), "refuted proved".into())
    );

    // Neither a copy of the whole project nor a program that has moved is another program.
    sandbox
        .shell(
            "cp -r a b && cd b && obligen emit -- gcc/mm && mv gcc new && obligen emit -- new/mm",
        )
        .exits(0);
    assert_eq!(sandbox.shell("ls b/gappa-out").stdout, "mm\nmm_in_clang\n");
}

#[test]
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn check_says_when_a_recorded_program_has_changed() {
    let sandbox = Sandbox::new();
    let build =
        "cc -O2 -I\"$PROJECT/include\" \"$PROJECT/examples/blas_dot.c\" -o dot -lopenblas -lm";
    sandbox.shell(&format!("{build} && obligen prove -- ./dot 2 101")).exits(0);
    assert!(!sandbox.run("check").exits(0).stdout.contains("since it was recorded"));
    sandbox.shell("echo >> dot").exits(0);
    for command in ["check", "explain dot_2_101"] {
        sandbox.run(command).exits(0).says("dot has changed since it was recorded");
    }
    assert_eq!(sandbox.report("prove -- ./dot 2 101").exits(0).column("cached"), "true");
    sandbox.shell("rm dot && obligen check").exits(0).says("dot has gone");

    let unconfirmed =
        r#"sed -Ei 's/"native_runs": [0-9]+/"native_runs": 0/' gappa-out/*/case.json"#;
    sandbox.shell(&format!("{unconfirmed} && obligen check")).exits(3).says("never seen to agree");
}

#[test]
fn a_program_in_the_place_of_a_trace_is_told_where_it_goes() {
    let sandbox = Sandbox::cold();
    sandbox.script("k", &printing(9));
    sandbox.run("prove ./k 32 101").exits(2).says("`-- ./k 32 101`");
    sandbox.run("emit sh k").exits(2).says("`-- sh k`");
    sandbox.script("executable", "input a in [0, 9]\nb = -a");
    sandbox.run("emit executable").exits(0);
}

#[test]
fn the_analysis_keeps_to_the_time_limit() {
    let output = Sandbox::cold().report("scan ntt --n 1024 --timeout 0.001").exits(3);
    assert_eq!(output.says("the analysis timed out").column("cause"), "timeout");
}
