//! The paper's theorems, and the true limit.

use crate::replay;
use crate::sandbox::Sandbox;
use obligen::{Format, kernel};

#[test]
fn the_solver_theorem_is_closed_and_its_model_agrees_with_the_rust_code() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.report("prove paper").exits(0).column("verdict"), "proved");
    sandbox.make("cases/paper/Certificate.vo").exits(0);
    let header = "From Coq Require Import ZArith List. From Obligen Require Import Spec PaperSpec.\n\
                  Import ListNotations. Open Scope Z_scope.\n";
    let output = sandbox.coqc(&format!(
        "{header}From Cases Require Import paper.Certificate.\n\
         Definition stated : forall p, 2 <= p <= 94906266 ->\n\
         lz_trsm_correct binary64 p /\\ exact_in_any_order binary64 p := proved.\n\
         Print Assumptions stated."
    ));
    let output = output.exits(0);
    let entries = output.stdout.lines().skip(1).filter(|line| !line.starts_with(' '));
    let mut axioms: Vec<_> =
        entries.map(|line| line.split(' ').next().unwrap().rsplit('.').next().unwrap()).collect();
    axioms.sort_unstable();
    assert_eq!(
        axioms,
        ["classic", "functional_extensionality_dep", "sig_forall_dec", "sig_not_dec"]
    );
    sandbox.coqc(&format!("{header}{}", model_against_rust())).exits(0);
}

/// Coq goals that hold only if the model computes what the Rust code does.
fn model_against_rust() -> String {
    let mut random = fastrand::Rng::with_seed(4);
    let list = |entries: &[f64]| format!("{entries:?}").replace(".0", "").replace(',', ";");
    let mut goals = String::new();
    let mut claim = |left: String, right: String| {
        goals += &format!("Goal {left} = {right}. now vm_compute. Qed.\n")
    };
    for (n, p) in [(1, 5), (7, 94_906_266), (13, 60_000_011), (21, 65_521), (25, 5), (57, 2)] {
        let mut entries = |count| (0..count).map(|_| random.u64(..p) as f64).collect::<Vec<_>>();
        let (a, mut x) = (entries(n * n), entries(n));
        let matrix = |entries: &[f64], stride| {
            format!("(fun i j => nth (i * {stride} + j) {} 0)", list(entries))
        };
        let model = format!("solve integers {} 53 {p} {n} {} 0", matrix(&a, n), matrix(&x, 1));
        kernel::lz_trsm(n, 1, p, &a, n, &mut x, 1).unwrap();
        claim(model, list(&x));
        claim(format!("Nmax 53 {p}"), kernel::nmax(Format::F64, p).unwrap().to_string());
    }
    goals
}

#[test]
fn dtrsm_is_proved_up_to_the_true_limit_and_refuted_just_past_it() {
    let sandbox = Sandbox::new();
    for (format, limits) in [
        ("f32", [36, 19, 11, 9]),
        ("f64", [78, 42, 25, 20]),
        ("f80", [93, 50, 30, 24]),
        ("f128", [164, 89, 54, 43]),
    ] {
        for (n, p) in limits.into_iter().zip([2, 3, 5, 7]) {
            sandbox
                .run(&format!("emit --n {n},{} --p {p} --format {format} --out {format}", n + 1))
                .exits(0);
        }
        let output = sandbox.report(&format!("check --out {format}")).exits(1);
        assert_eq!(output.column("verdict"), ["proved refuted"; 4].join(" "));
        let precision = format.parse::<Format>().unwrap().precision() as usize;
        for case in output.cases().iter().filter(|case| case["verdict"] == "refuted") {
            let trace =
                sandbox.read(&format!("{format}/{}/kernel.trace", case["name"].as_str().unwrap()));
            assert!(replay::rounds(&trace, &case["witness"], precision), "{}", case["name"]);
        }
    }
}

#[test]
fn dtrsm_is_refuted_one_past_the_sharp_modulus_of_each_size() {
    let sandbox = Sandbox::cold();
    for row in sandbox.report("table --format f32").json()["rows"].as_array().unwrap() {
        let p = row["sharp"].as_str().unwrap().parse::<u64>().unwrap() + 1;
        sandbox.run(&format!("emit --format f32 --n {} --p {p}", row["n"])).exits(0);
    }
    sandbox.run("emit --n 2,300 --p 2^53").exits(0);
    sandbox.run("check").exits(1).says("0 of 37 proved, 37 refuted");
}

#[test]
fn dgemm_neg_is_certified_by_induction_up_to_its_limit() {
    let sandbox = Sandbox::new();
    let output = sandbox.report("prove dgemm-neg --n 2098176,2098177 --p 65521").exits(1);
    assert_eq!(output.column("verdict"), "proved refuted");
    let witness = &output.cases()[1]["witness"];
    let q = replay::input(witness, "a[0..2098177]");
    let on_floats = (0..2098177).fold(replay::input(witness, "y"), |y, _| y - q * q);
    assert_ne!(on_floats as i128, replay::input(witness, "y") as i128 - 2098177 * (q * q) as i128);

    sandbox.run("prove dgemm-neg --n 2,2^45 --p 17").exits(0);
    let size = |n: u64| {
        sandbox.read(&format!("coq/certificates/cases/dgemm_neg_n{n}_p17_f64/Certificate.v")).len()
    };
    assert!(size(1 << 45) < 2 * size(2));
}

#[test]
fn a_trace_of_the_solver_is_certified_where_products_are_split() {
    Sandbox::new().run("prove lz-trsm --n 2,9,33 --p 94906266").exits(0);
}

#[test]
fn the_table_has_every_size_that_some_modulus_allows() {
    let sandbox = Sandbox::cold();
    let rows = sandbox.report("table").exits(0).json()["rows"].as_array().unwrap().clone();
    let row = |n: usize| {
        ["n", "pmax", "prime", "sharp", "printed"].map(|key| rows[n - 2][key].to_string()).join(" ")
    };
    assert_eq!(rows.len(), 77);
    assert_eq!(row(2), r#"2 "94906266" "94906249" "94906266" "94906266""#);
    assert_eq!(row(10), r#"10 "40" "37" "40" "39""#);
    assert_eq!(row(55), r#"55 null null "2" null"#);
    assert_eq!(sandbox.report("table --format f128").json()["rows"].as_array().unwrap().len(), 163);
}
