//! Speed and memory, as ratios to a bare load of Gappa's Coq library in the same run.
//!
//! Run it with `scripts/bench` on an idle machine. It fails if a target is missed.

use serde_json::Value;
use std::collections::HashMap;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use tempfile::TempDir;

const ROUNDS: usize = 5;
const LOAD: &str = "bare load";
const MAIN_JOB: &str = "main job";
const RERUN: &str = "main job, rerun";

/// The one-script form gets this many seconds for each prover at each size.
const PATIENCE: u32 = 30;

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

#[derive(Clone, Copy)]
struct Cost {
    seconds: f64,
    /// The largest of any one process.
    megabytes: f64,
}

/// Runs a shell line; `None` if it fails.
fn measure(folder: &Path, line: &str) -> Option<Cost> {
    let mut command = Command::new("/usr/bin/time");
    command.args(["-f", "%M", "-o", "peak", "sh", "-c", line]).current_dir(folder);
    command
        .env("OBLIGEN", env!("CARGO_BIN_EXE_obligen"))
        .env("PROJECT", env!("CARGO_MANIFEST_DIR"));
    let start = Instant::now();
    let status =
        command.stdout(Stdio::null()).stderr(Stdio::null()).status().expect("GNU time runs");
    let seconds = start.elapsed().as_secs_f64();
    let kilobytes: f64 = std::fs::read_to_string(folder.join("peak")).ok()?.trim().parse().ok()?;
    status.success().then_some(Cost { seconds, megabytes: kilobytes / 1024.0 })
}

fn must(folder: &Path, line: &str) -> Cost {
    measure(folder, line).unwrap_or_else(|| panic!("this failed: {line}"))
}

fn empty_folder() -> TempDir {
    TempDir::new().expect("there is a temporary folder")
}

/// One line of the table.
struct Run {
    name: &'static str,
    /// A shell line; empty for a second ratio of a run that is already listed.
    line: String,
    /// The run that it is measured against, and the largest ratio allowed.
    target: Option<(&'static str, f64)>,
    most_megabytes: f64,
}

fn runs() -> Vec<Run> {
    let main_job =
        |json| format!("\"$OBLIGEN\" emit --n 2..54 && \"$OBLIGEN\" check --jobs 2 --json {json}");
    let prove = |arguments: &str| format!("\"$OBLIGEN\" prove --jobs 2 {arguments}");
    let sample = |name| prove(&format!("\"$PROJECT/tests/cases/{name}.trace\""));
    let run = |name, line, target| Run { name, line, target, most_megabytes: 4096.0 };
    let bare = "echo 'Require Import Gappa.Gappa_library.' > Bare.v && coqc Bare.v";
    vec![
        run(LOAD, bare.into(), None),
        Run { most_megabytes: 2048.0, ..run(MAIN_JOB, main_job("cold.json"), Some((LOAD, 40.0))) },
        run(RERUN, main_job("rerun.json"), Some((LOAD, 2.0))),
        run("`prove paper`", prove("paper"), Some((MAIN_JOB, 2.0))),
        run("10,000 operations", prove("dot --n 5000 --p 65521"), None),
        run("100,000 operations", prove("dot --n 50000 --p 65521"), Some((LOAD, 100.0))),
        run("100,000 operations", String::new(), Some(("10,000 operations", 12.0))),
        run("dgemm-neg at 2", prove("dgemm-neg --n 2 --p 17"), None),
        run("dgemm-neg at 2^45", prove("dgemm-neg --n 2^45 --p 17"), Some(("dgemm-neg at 2", 1.5))),
        run("mulmod_2n.trace", sample("mulmod_2n"), Some((LOAD, 10.0))),
        run("mulmod_4n.trace", sample("mulmod_4n"), Some((LOAD, 10.0))),
        run("floor_reduce_p103_loose.trace", sample("floor_reduce_p103_loose"), Some((LOAD, 10.0))),
        run("64-point NTT", prove("ntt"), None),
    ]
}

fn main() -> ExitCode {
    let (runs, mut main_job) = (runs(), empty_folder());
    let mut costs: HashMap<&str, Vec<Cost>> = HashMap::new();
    // In rounds, so that a machine whose speed drifts slows a run and its baseline alike.
    for _ in 0..ROUNDS {
        main_job = empty_folder();
        for Run { name, line, .. } in runs.iter().filter(|run| !run.line.is_empty()) {
            let own = empty_folder();
            let folder = if [MAIN_JOB, RERUN].contains(name) { &main_job } else { &own };
            costs.entry(name).or_default().push(must(folder.path(), line));
        }
    }
    costs.values_mut().for_each(|costs| costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds)));
    let median = |name: &str| costs[name][ROUNDS / 2].seconds;

    println!(
        "| run | seconds | ratio | to | at most | largest process |\n|:--|--:|--:|:--|--:|--:|"
    );
    let mut all_met = true;
    for Run { name, target, most_megabytes, .. } in &runs {
        let (baseline, most) = target.unwrap_or((LOAD, f64::INFINITY));
        let (seconds, ratio) = (median(name), median(name) / median(baseline));
        let megabytes = costs[name].iter().map(|cost| cost.megabytes).fold(0.0, f64::max);
        let is_met = ratio <= most && megabytes <= *most_megabytes;
        let most = target.map_or("-".into(), |(_, most)| most.to_string());
        let mark = if is_met { "" } else { " MISSED" };
        println!(
            "| {name} | {seconds:.2} | {ratio:.1} | {baseline} | {most}{mark} | {megabytes:.0} MB |"
        );
        all_met &= is_met;
    }
    by_size(main_job.path());
    if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Each size's share of the main job, beside the one-script form as far as that gets.
fn by_size(main_job: &Path) {
    let report = std::fs::read(main_job.join("cold.json")).expect("the main job wrote its report");
    let report: Value = serde_json::from_slice(&report).expect("it is JSON");
    println!(
        "\n| N | obligen | `--whole`, Gappa | `--whole`, Coq | the paper, Gappa |\n|--:|--:|--:|--:|--:|"
    );
    let mut alive = [true; 2];
    for (n, paper) in TABLE_2 {
        let folder = empty_folder();
        must(folder.path(), &format!("\"$OBLIGEN\" emit --n {n} --whole"));
        let mut cells = ["-".to_owned(), "-".to_owned()];
        for (stage, line) in
            ["gappa -Bcoq gappa-out/*/whole.g > Whole.v", "coqc Whole.v"].iter().enumerate()
        {
            if alive[..=stage].iter().all(|&alive| alive) {
                let cost = measure(folder.path(), &format!("timeout {PATIENCE} {line}"));
                alive[stage] = cost.is_some();
                cells[stage] = cost
                    .map_or(format!("not in {PATIENCE}"), |cost| format!("{:.2}", cost.seconds));
            }
        }
        let own = report["cases"][n - 2]["seconds"].as_f64().expect("each case has its time");
        println!("| {n} | {own:.2} | {} | {} | {paper} |", cells[0], cells[1]);
    }
}
