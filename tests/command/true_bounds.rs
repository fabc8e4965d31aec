//! Bounds that intervals overrate, on traces that bring no argument of their own.

use crate::sandbox::Sandbox;

#[test]
fn a_users_triangular_solve_is_proved_past_the_papers_limit() {
    let sandbox = Sandbox::new();
    for (n, p) in [(30, 2), (37, 2), (9, 7), (10, 7)] {
        let case = format!("built-in/dtrsm_n{n}_p{p}_f32/kernel.trace");
        let emit = format!("obligen emit --format f32 --n {n} --p {p} --out built-in");
        sandbox.shell(&format!("{emit} && cp {case} solve_{p}_{n:02}.trace")).exits(0);
    }
    // The paper's bound stops at sizes 25 and 8, and the true one at 36 and 9.
    let output = sandbox.report("prove solve_*.trace").exits(1);
    assert_eq!(output.column("verdict"), "proved refuted proved refuted");
}
