//! The main job size by size, beside the paper's method and the paper's figures.

use crate::measure::{Bench, empty_folder};

/// The one-script form gets this many seconds for each prover at each size.
const PATIENCE: u32 = 10;

/// The paper's Table 2, on its 2008 machine: N, and seconds for Gappa to write a Coq proof.
const TABLE_2: [(usize, f64); 12] = [
    (2, 0.02),
    (4, 0.13),
    (6, 0.35),
    (8, 0.87),
    (10, 1.84),
    (12, 3.22),
    (15, 7.13),
    (17, 12.22),
    (19, 19.50),
    (23, 38.13),
    (34, 421.4),
    (54, 5767.0),
];

/// Each size alone, by its own scripts, beside the one-script form as far as that gets.
pub fn print(bench: &Bench) {
    println!(
        "\n| N | the paper, Gappa | `trace`, Gappa | `trace`, Gappa and Coq | `--whole`, Gappa | `--whole`, Coq |"
    );
    println!("|--:|--:|--:|--:|--:|--:|");
    let mut alive = [true; 2];
    for (n, paper) in TABLE_2 {
        let folder = empty_folder();
        bench.must(folder.path(), &format!("\"$OBLIGEN\" emit --n {n} --whole"));
        let mut cells = ["-".to_owned(), "-".to_owned()];
        for (stage, line) in
            ["gappa -Bcoq gappa-out/*/whole.g > Whole.v", "coqc Whole.v"].iter().enumerate()
        {
            if alive[..=stage].iter().all(|&alive| alive) {
                let cost = bench.measure(folder.path(), &format!("timeout {PATIENCE} {line}"));
                alive[stage] = cost.is_some();
                cells[stage] = cost
                    .map_or(format!("not in {PATIENCE}"), |cost| format!("{:.2}", cost.seconds));
            }
        }
        let each_script =
            "for script in gappa-out/*/[0-9]*.g; do gappa -Bcoq $script || exit; done";
        let [gappa, both] = [each_script, "\"$OBLIGEN\" check --jobs 1"]
            .map(|line| bench.must(folder.path(), line).seconds);
        println!("| {n} | {paper} | {gappa:.2} | {both:.2} | {} | {} |", cells[0], cells[1]);
    }
}
