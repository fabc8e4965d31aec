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
    assert!(compiles("x = x * 2"));
    for code in ["if (x < 0) x += 5", "if (1.0 == x) x = 0", "if (x) x = 0", "x = (double) x"] {
        assert!(!compiles(code), "{code}");
    }
}
