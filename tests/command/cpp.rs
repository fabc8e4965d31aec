//! The C++ header, with the real g++.

use crate::sandbox::Sandbox;

const GXX: &str = "g++ -std=c++11 -Wall -Wextra -Wpedantic -Werror -I.";

fn build(sandbox: &Sandbox, name: &str) {
    let source = format!("\"$PROJECT/tests/cpp/{name}.cpp\"");
    sandbox.shell(&format!("obligen header > obligen.hpp && {GXX} {source} -o {name}")).exits(0);
}

#[test]
fn the_papers_loops_give_the_operations_that_the_rust_ones_do() {
    let sandbox = Sandbox::new();
    build(&sandbox, "paper");
    sandbox
        .shell("./paper dtrsm 12 22 > cpp.trace && obligen emit cpp.trace && obligen emit --n 12")
        .exits(0);
    let statements = |case: &str| {
        let trace = sandbox.read(&format!("gappa-out/{case}/kernel.trace"));
        let code = trace.lines().map(|line| format!(" {}", line.split('#').next().unwrap().trim()));
        code.map(|line| line.replace(" _", " t")).collect::<Vec<_>>()
    };
    assert_eq!(statements("cpp"), statements("dtrsm_n12_p22_f64"));
    sandbox.shell("./paper dgemm 4 47453133 | obligen prove -").exits(0);
    sandbox
        .shell("./paper dgemm 4 47453135 | obligen prove -")
        .exits(1)
        .says("refuted")
        .says("paper.cpp:15:");
}

#[test]
fn steps_that_round_can_be_traced() {
    let sandbox = Sandbox::new();
    build(&sandbox, "rounding");
    sandbox.shell("./rounding | obligen prove -").exits(0).says("<= 0.8131 p");
}

#[test]
fn every_function_prints_its_statement() {
    let sandbox = Sandbox::cold();
    build(&sandbox, "language");
    let printed = sandbox.shell("./language | tee k.trace | sed 's/  # @ .*//'").exits(0);
    for statement in [
        "input a[0] in [0, _1]",
        "input b: f32 in [-p / 2, 9]",
        "input w: int in [0, 18446744073709551615]\n_2 ~= w\n_3 ~= _2 / p\n_4 = trunc(_3)",
        "_9: int = mod(_8, 2^64)\n_10: f32 = abs(b)\n_11 = sum(a[0] * _10, -3)\n_12 = _11 / 4",
        "_13 = select(a[0] >= 0x0.8p0, b, 0)\n_14: f32 = _13\n_15: f32 = _14 * 2",
        "assert 8 * abs(_12 - a[0]) < p * (p + 1)\nassert _15 != 99",
        "assert -5 == 2 + -1 * 0 mod 7",
        "assert _16 == a[0] + p * _9 mod p",
    ] {
        assert!(printed.stdout.contains(statement), "{statement}: {printed:#?}");
    }
    sandbox.run("emit k.trace").exits(0);
    assert!(sandbox.read("gappa-out/k/kernel.trace").contains("input a[0] in [0, p - 1]"));
}

#[test]
fn types_mix_as_they_do_on_the_processor() {
    let sandbox = Sandbox::cold();
    build(&sandbox, "promotion");
    let verdict = |error| {
        sandbox.shell(&format!("obligen scan --json - -- ./promotion {error}")).column("verdict")
    };
    assert_eq!(verdict("0"), "unchecked");
    assert_eq!(verdict("1e-9"), "refuted");
}

#[test]
fn a_double_constant_promotes_a_float_kernel() {
    let sandbox = Sandbox::new();
    build(&sandbox, "double_constant");
    let traces = "for k in widens rounds stores magic; do ./double_constant $k > $k.trace; done";
    sandbox.shell(traces).exits(0);
    let report = sandbox.report("prove widens.trace rounds.trace stores.trace magic.trace");
    assert_eq!(report.column("verdict"), "proved refuted refuted refuted");
    let operations =
        report.cases().into_iter().map(|case| case["witness"]["operation"].to_string());
    let operations: Vec<_> = operations.collect();
    assert!(operations[1].contains("= a * 4097") && !operations[2].contains('*'), "{operations:?}");
}

#[test]
fn only_a_program_that_succeeds_closes_its_trace() {
    let sandbox = Sandbox::cold();
    build(&sandbox, "ending");
    for how in ["returns", "prints"] {
        sandbox.shell(&format!("./ending {how} | obligen emit -")).exits(0);
    }
    for how in ["misnames", "throws", "aborts", "fails"] {
        sandbox.shell(&format!("./ending {how} | obligen emit -")).exits(2).says("no `end`");
    }
    sandbox.shell("./ending closes && obligen emit first.trace").exits(0);
    assert!(sandbox.read("first.trace").ends_with("\nend\n"));
    sandbox.shell("./ending mixes").exits(2).says("`a` comes from an earlier trace");
}

#[test]
fn a_traced_value_cannot_be_compared_or_converted() {
    let sandbox = Sandbox::cold();
    sandbox.shell("obligen header > obligen.hpp").exits(0);
    let compiles = |code: &str| {
        sandbox.write(
            "k.cpp",
            &format!("#include \"obligen.hpp\"\nvoid f(obligen::fp x) {{ {code}; }}\n"),
        );
        sandbox.shell(&format!("{GXX} -fsyntax-only k.cpp")).status == 0
    };
    assert!(compiles("x = x * 2; x = obligen::select(x < 0, -x, x * 0.5); x = true ? x * 0.5 : x"));
    for code in ["if (x < 0) x += 5", "if (1.0 == x) x = 0", "if (x) x = 0", "x = (double) x"] {
        assert!(!compiles(code), "{code}");
    }
}
