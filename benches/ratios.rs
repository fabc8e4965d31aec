//! Speed and memory, as ratios to a bare load of Gappa's Coq library in the same run.
//!
//! Run it with `scripts/bench` on an idle machine. It fails if a target is missed.

use serde_json::Value;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;
use tempfile::TempDir;

/// The baseline gets this many seconds for each prover at each size.
const PATIENCE: u32 = 60;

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

/// Runs a shell line on two cores; `None` if it fails.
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

fn cold(arguments: &str) -> Cost {
    must(empty_folder().path(), &format!("\"$OBLIGEN\" prove --jobs 2 {arguments}"))
}

fn bare_load() -> f64 {
    let folder = empty_folder();
    must(folder.path(), "echo 'Require Import Gappa.Gappa_library.' > Bare.v");
    let mut times: Vec<_> = (0..9).map(|_| must(folder.path(), "coqc Bare.v").seconds).collect();
    times.sort_by(f64::total_cmp);
    times[4]
}

fn main() -> ExitCode {
    let (load, main_job) = (bare_load(), empty_folder());
    let job = "\"$OBLIGEN\" emit --n 2..54 && \"$OBLIGEN\" check --jobs 2 --json";
    let first = must(main_job.path(), &format!("{job} first.json"));
    let rerun = must(main_job.path(), &format!("{job} rerun.json"));
    let sample = |name| cold(&format!("\"$PROJECT/tests/cases/{name}.trace\""));
    let [short, long] = [5_000, 50_000].map(|terms| cold(&format!("dot --n {terms} --p 65521")));
    let [tiny, huge] = ["2", "2^45"].map(|inner| cold(&format!("dgemm-neg --n {inner} --p 17")));
    let (in_loads, anything) = (("bare loads", load), f64::INFINITY);
    let rows = [
        ("main job, cold", first, in_loads, 40.0, 2048.0),
        ("main job, rerun", rerun, in_loads, 2.0, 2048.0),
        ("paper, cold", cold("paper"), ("main jobs", first.seconds), 2.0, anything),
        ("100,000 operations", long, in_loads, 100.0, 4096.0),
        ("the same", long, ("times 10,000 operations", short.seconds), 12.0, 4096.0),
        ("dgemm-neg at 2^45", huge, ("times at 2", tiny.seconds), 1.5, anything),
        ("mulmod_2n.trace", sample("mulmod_2n"), in_loads, 10.0, anything),
        ("mulmod_4n.trace", sample("mulmod_4n"), in_loads, 10.0, anything),
        (
            "floor_reduce_p103_loose.trace",
            sample("floor_reduce_p103_loose"),
            in_loads,
            10.0,
            anything,
        ),
        ("64-point NTT", cold("ntt"), in_loads, anything, anything),
    ];
    println!("A bare load of Gappa's Coq library takes {load:.2} s.\n");
    println!("| run | seconds | ratio | at most | largest process |\n|:--|--:|:--|--:|--:|");
    let mut all_met = true;
    for (name, Cost { seconds, megabytes }, (unit, baseline), most, most_megabytes) in rows {
        let ratio = seconds / baseline;
        let is_met = ratio <= most && megabytes <= most_megabytes;
        let most = if most.is_finite() { most.to_string() } else { "-".into() };
        let mark = if is_met { "" } else { " MISSED" };
        println!(
            "| {name} | {seconds:.2} | {ratio:.1} {unit} | {most}{mark} | {megabytes:.0} MB |"
        );
        all_met &= is_met;
    }
    by_size(main_job.path());
    if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// Each size's share of the main job, beside the one-script form as far as that gets.
fn by_size(main_job: &Path) {
    let report = std::fs::read(main_job.join("first.json")).expect("the main job wrote its report");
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
