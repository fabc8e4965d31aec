//! Speed and memory, as ratios to a bare load of Gappa's Coq library in the same run.
//!
//! Run it with `scripts/bench` on an idle machine. It fails if a target is missed.

mod by_size;
mod measure;
mod runs;

use measure::{Bench, Cost, empty_folder};
use runs::{LOAD, MAIN_JOB, RERUN, Run};
use std::collections::HashMap;
use std::process::ExitCode;

const ROUNDS: usize = 3;

fn main() -> ExitCode {
    let (bench, runs) = (Bench { shared: empty_folder() }, runs::runs());
    runs::prepare(&bench);
    let (mut costs, main_job) = (HashMap::<&str, Vec<Cost>>::new(), empty_folder());
    // In rounds, so that a machine whose speed drifts slows a run and its baseline alike.
    for round in 0..ROUNDS {
        for run in runs.iter().filter(|run| !run.line.is_empty() && (round == 0 || !run.is_long)) {
            let own = empty_folder();
            let folder = if [MAIN_JOB, RERUN].contains(&run.name) { &main_job } else { &own };
            let repeats = if run.name == LOAD { 3 } else { 1 };
            let measured = (0..repeats).map(|_| bench.must(folder.path(), &run.line));
            costs.entry(run.name).or_default().extend(measured);
        }
    }
    costs.values_mut().for_each(|costs| costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds)));
    let median = |name: &str| costs[name][costs[name].len() / 2].seconds;

    println!("| run | seconds | ratio | to | at most | largest process |");
    println!("|:--|--:|--:|:--|--:|--:|");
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
    by_size::print(&bench);
    if all_met { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
