//! Users' traces: verdicts, witnesses, formats and awkward names.

use crate::replay;
use crate::sandbox::{Sandbox, project};

#[test]
fn each_sample_gets_its_expected_verdict_and_each_witness_fails() {
    let cases = Sandbox::new().report("prove \"$PROJECT\"/tests/cases/*.trace").exits(1).cases();
    assert_eq!(cases.len(), 12);
    for case in cases {
        let name = case["name"].as_str().unwrap();
        let trace = std::fs::read_to_string(project(&format!("tests/cases/{name}.trace"))).unwrap();
        assert!(
            trace.contains(&format!("# expect: {}\n", case["verdict"].as_str().unwrap())),
            "{case}"
        );
        let witness = &case["witness"];
        if name == "floor_reduce_p103" {
            let x = replay::input(witness, "x");
            assert!(!(0.0..=102.0).contains(&(x - (x * (1.0 / 103.0)).floor() * 103.0)));
        } else if case["verdict"] == "refuted" {
            assert!(
                replay::rounds(&trace, witness, if case["format"] == "f32" { 24 } else { 53 }),
                "{case}"
            );
            assert_eq!(witness["replay"], "hardware");
        }
    }
}

#[test]
fn each_format_is_exact_up_to_its_limit_and_no_further() {
    let sandbox = Sandbox::new();
    for (format, t) in [("f32", 24), ("f64", 53), ("f80", 64), ("f128", 113)] {
        for excess in [0, 1] {
            let trace = format!(
                "format {format}\ninput a in [0, {}]\nb = a + {}\n",
                (1u128 << t) - 1,
                1 + excess
            );
            sandbox.write(&format!("t{t:03}_{excess}.trace"), &trace);
        }
    }
    let output = sandbox.report("prove *.trace").exits(1);
    assert_eq!(output.column("verdict"), ["proved refuted"; 4].join(" "));
    assert_eq!(output.cases()[7]["witness"]["exact"], ((1u128 << 113) + 1).to_string());
    assert!(
        sandbox
            .read("coq/certificates/cases/t064_0/Certificate.v")
            .contains("exact binary80 kernel")
    );
}

#[test]
fn ranges_alone_never_refute() {
    let sandbox = Sandbox::cold();
    // The product is even and below 2^54, so it is exact, but the inputs are too many to try.
    sandbox.write("k.trace", "format f64\ninput a in [0, 120000000]\nb = a + 1\nc = a * b\n");
    let output = sandbox.report("prove k.trace").exits(1).says("k.trace:4: c = a * b");
    assert_eq!(output.column("verdict"), "undecided");
    assert_eq!(output.column("range"), r#"["0","14400000120000000"]"#);
}

#[test]
fn exact_code_that_intervals_miss_is_still_proved() {
    let sandbox = Sandbox::new();
    sandbox.write("square.trace", "input a in [-9, 5]\nb = a * a\nassert b in [0, 81]\n");
    sandbox.write("scaled.trace", "input a in [0, 0x1p53]\nb = a * 0x1p60\nc = b * 0x1p-70\n");
    sandbox.write(
        "karatsuba.trace",
        "input a, b, c, d in [0, 1000]\ns = a + b\nt = c + d\nm = s * t\nac = a * c\nbd = b * d\n\
         u = m - ac\nv = u - bd\nassert v in [0, 2000000]\nassert v == a * d + b * c mod 1009\n",
    );
    sandbox.run("prove *.trace").exits(0);
}

#[test]
fn users_names_stay_inert() {
    let sandbox = Sandbox::new();
    let trace = "# *) Axiom no : False. (* {{ 1 }} \"\ninput in, sqrt, Qed, rnd, \u{e9} in [0, 9]\n\
                 float = in * sqrt # *) @ x\nv1 = Qed + float # @ *)\"{%:1\nAdmitted = rnd - \u{e9}\n";
    for name in ["my kernel-1", "Qed", "Spec", "1 *) {{x}}", "paper"] {
        sandbox.write(&format!("{name}.trace"), trace);
    }
    sandbox.run("emit *.trace").exits(0);
    assert_eq!(sandbox.report("check").exits(0).cases().len(), 5);
    assert_eq!(sandbox.report("check 'my kernel-1'").exits(0).column("name"), "my kernel-1");
}

#[test]
fn sixty_squarings_are_refuted_in_little_memory() {
    let sandbox = Sandbox::cold();
    for (sign, failure) in [("=", "rounds"), ("~=", "overflows")] {
        let steps: String = (0..60).map(|i| format!("x{} {sign} x{i} * x{i}\n", i + 1)).collect();
        sandbox.write("k.trace", &format!("format f128\ninput x0 in [0, 3]\n{steps}"));
        let output = sandbox.shell("ulimit -v 1000000; obligen prove k.trace --json -").exits(1);
        assert_eq!(output.cases()[0]["witness"]["failure"], failure);
    }
}

#[test]
fn built_in_kernels_are_proved_with_either_residues() {
    let sandbox = Sandbox::new();
    for kernel in ["dtrsm --n 3", "axpy", "dot --n 5", "blocked-dot --n 25 --block 3"] {
        for residues in ["", "--balanced"] {
            sandbox.run(&format!("emit {kernel} --p 251 --format f32 {residues}")).exits(0);
        }
        sandbox.run("kernels").says(kernel.split(' ').next().unwrap());
    }
    sandbox.run("check").exits(0).says("8 of 8 proved");
}
