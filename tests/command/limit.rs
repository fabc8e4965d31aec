//! `obligen limit`.

use crate::sandbox::Sandbox;
use serde_json::json;

#[test]
fn limits_of_built_in_kernels_are_certified_and_sharp() {
    let sandbox = Sandbox::new();
    for (arguments, parameter, value) in [
        ("blocked-dot --p 2273 --format f32 --balanced", "block", "12"),
        ("dtrsm --p 5 --balanced", "n", "33"),
        ("axpy --format f32 --balanced", "p", "8191"),
        ("dtrsm --p 7", "n", "20"),
        ("dtrsm --n 4", "p", "9742"),
        ("dgemm-neg --p 17", "n", "35184372088832"),
    ] {
        let output = sandbox.report(&format!("limit {arguments}")).exits(0);
        assert_eq!(
            output.json()["limit"],
            json!({ "parameter": parameter, "value": value, "sharp": true })
        );
        assert_eq!(output.column("verdict"), "proved refuted");
    }
    // Only the answers are left in the folder.
    sandbox.run("check").exits(0).says("6 of 6 proved");
}

#[test]
fn limit_says_where_it_could_not_refute() {
    let sandbox = Sandbox::new();
    // Past 4096 the product is exact only because it is even, on too many inputs to try.
    sandbox.script(
        "even",
        "printf 'input a in [0, %s]\\nb = a + 1\\nc = a * b\\n' $(($1 > 4096 ? 120000000 : $1))",
    );
    let output = sandbox.report("limit -- ./even {p}").exits(0).says("4097 could not be refuted");
    assert_eq!(
        output.json()["limit"],
        json!({ "parameter": "p", "value": "4096", "sharp": false })
    );
}

#[test]
fn limit_says_where_the_program_stops_or_nothing_fits() {
    let sandbox = Sandbox::new();
    sandbox.script(
        "small",
        "[ $1 -le 5 ] || { echo too big >&2; exit 1; }; printf 'input a in [0, %s]\\nb = -a\\n' $2",
    );
    sandbox
        .run("limit --p 7 -- ./small")
        .exits(0)
        .says("proved is 5. 6 cannot be tried")
        .says("too big");
    sandbox.run("limit dot --p 65521 --format f32").exits(1).says("Not even size 1");
}

#[test]
fn limit_waits_for_a_hanging_program_once() {
    let sandbox = Sandbox::new();
    sandbox.script(
        "k",
        "echo $1 >> runs; [ $1 -le $2 ] || exec sleep 600; printf 'input a in [0, %s]\\nb = -a\\n' $1",
    );
    sandbox
        .run("limit --timeout 2 -- ./k {n} 0")
        .exits(2)
        .says("`./k 1 0` failed")
        .says("timed out");
    assert_eq!(sandbox.read("runs"), "1\n");
    let output = sandbox.run("limit --timeout 15 -- ./k {n} 5").exits(0);
    output.says("proved is 4. 8 cannot be tried");
    assert_eq!(sandbox.read("runs"), "1\n1\n2\n4\n8\n");
}

#[test]
fn limit_keeps_the_trace_that_it_refutes() {
    let sandbox = Sandbox::new();
    sandbox.script("k", "printf 'format f32\\ninput a in [0, %s]\\nb = a * a\\n' $1");
    let kept = "gappa-out/failing-cases/k_p4097.trace";
    sandbox.run("limit -- ./k {p}").exits(0).says("program output:3: b = a * a").says(kept);
    sandbox.run(&format!("scan {kept}")).exits(1).says("k_p4097: refuted");
    sandbox.run("check").exits(0).says("1 of 1 proved");
}
