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

/// One measurement of a run.
struct Sample {
    cost: Cost,
    /// Its time over that of the bare loads just before and just after it. A shared machine's
    /// speed can change by half within minutes, so a load from another time says little.
    loads: f64,
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn measure_all(bench: &Bench, runs: &[Run]) -> HashMap<&'static str, Vec<Sample>> {
    let (mut samples, main_job) = (HashMap::<_, Vec<_>>::new(), empty_folder());
    let load = runs.iter().find(|run| run.name == LOAD).expect("the bare load is a run");
    let measure_load = || bench.must(empty_folder().path(), &load.line);
    let mut before = measure_load();
    for round in 0..ROUNDS {
        let is_due = |run: &&Run| !run.line.is_empty() && (round == 0 || !run.is_long);
        for run in runs.iter().filter(is_due).filter(|run| run.name != LOAD) {
            let own = empty_folder();
            let folder = if [MAIN_JOB, RERUN].contains(&run.name) { &main_job } else { &own };
            let (cost, after) = (bench.must(folder.path(), &run.line), measure_load());
            let loads = 2.0 * cost.seconds / (before.seconds + after.seconds);
            samples.entry(run.name).or_default().push(Sample { cost, loads });
            samples.entry(LOAD).or_default().push(Sample { cost: after, loads: 1.0 });
            before = after;
        }
    }
    samples
}

fn main() -> ExitCode {
    let (bench, runs) = (Bench { shared: empty_folder() }, runs::runs());
    runs::prepare(&bench);
    let samples = measure_all(&bench, &runs);
    let seconds_of = |name: &str| median(samples[name].iter().map(|sample| sample.cost.seconds));
    let loads_of = |name: &str| median(samples[name].iter().map(|sample| sample.loads));

    println!("| run | seconds | ratio | to | at most | largest process |");
    println!("|:--|--:|--:|:--|--:|--:|");
    let mut all_met = true;
    for Run { name, target, most_megabytes, .. } in &runs {
        let (baseline, most) = target.unwrap_or((LOAD, f64::INFINITY));
        let (seconds, ratio) = (seconds_of(name), loads_of(name) / loads_of(baseline));
        let megabytes =
            samples[name].iter().map(|sample| sample.cost.megabytes).fold(0.0, f64::max);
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
