//! What the search for a failing input tells the user.

use crate::sandbox::Sandbox;

#[test]
fn a_true_claim_with_no_proof_is_tried_on_every_input_of_a_small_box() {
    let sandbox = Sandbox::cold();
    let fermat =
        |power| format!("input x: int in [1, 12]\nr: int = mod({power}, 13)\nassert r == 1");
    sandbox.write("k.trace", &fermat(["x"; 12].join(" * ")));
    let output = sandbox.report("prove k.trace").exits(1).says("all 12 were tried");
    assert_eq!(output.column("verdict"), "undecided");
    sandbox.write("k.trace", &fermat(["x"; 6].join(" * ")));
    assert_eq!(sandbox.report("prove k.trace").exits(1).column("verdict"), "refuted");
}
