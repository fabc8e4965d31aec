//! What becomes of a claim that no rule proves.

use crate::sandbox::Sandbox;

/// That x^`power` is 1 modulo a prime, for every x that is not 0.
fn fermat(prime: u32, power: usize) -> String {
    let power = vec!["x"; power].join(" * ");
    format!("input x: int in [1, {prime} - 1]\nr: int = mod({power}, {prime})\nassert r == 1")
}

#[test]
fn on_a_small_box_trying_every_input_is_the_proof() {
    let sandbox = Sandbox::new();
    sandbox.write("holds.trace", &fermat(13, 12));
    sandbox.write("fails.trace", &fermat(13, 6));
    let output = sandbox.report("prove holds.trace fails.trace").exits(1);
    assert_eq!(output.column("verdict"), "proved refuted");
}

#[test]
fn on_a_box_too_large_for_coq_the_report_says_that_every_input_was_tried() {
    let sandbox = Sandbox::cold();
    sandbox
        .write("k.trace", "input x: int in [1, 300000]\nr: int = mod(x * x * x, 7)\nassert r != 3");
    let output = sandbox.report("prove k.trace").exits(1).says("all 300000 were tried");
    assert_eq!(output.column("verdict"), "undecided");
}

#[test]
fn an_undecided_range_names_the_step_that_lost_its_bound() {
    let sandbox = Sandbox::cold();
    let steps = "r: int = mod(x * x * x - x, 6)\ns: int = r + 1\nassert s in [1, 2]";
    sandbox.write("k.trace", &format!("input x: int in [0, 2^50]\n{steps}"));
    let output = sandbox.run("scan k.trace").exits(1).says("k.trace:2").says("loses its bound");
    output.says("sample runs stay in [0, 0]").says("it needs [1, 2]").says("Try ");
}

#[test]
fn an_undecided_congruence_names_the_step_that_it_could_not_pass() {
    let sandbox = Sandbox::cold();
    let steps = "r: int = mod(x * x * x - x, 6)\ns: int = r + x\nassert s == x mod 7";
    sandbox.write("k.trace", &format!("input x: int in [0, 2^50]\n{steps}"));
    sandbox.run("scan k.trace").exits(1).says("k.trace:2").says("a multiple of its modulus");
}

#[test]
fn the_point_at_which_a_proof_stops_is_tried_as_a_failing_input() {
    let sandbox = Sandbox::cold();
    // Of the 2^64 inputs, about a hundred make both words small at once.
    let text = "input x: int in [0, 2^64 - 1]\n\
                a: int = mod(x * 6364136223846793005 + 1442695040888963407, 2^64)\n\
                b: int = mod(x * 2862933555777941757 + 3037000493, 2^64)\n\
                assert a + b >= 2^36";
    sandbox.write("k.trace", text);
    assert_eq!(sandbox.report("scan k.trace").exits(1).column("verdict"), "refuted");
}
